import { resolvePath } from '../host/paths';
import { readLines, type FileRef } from '../host/read-text';
import { Halt, type Finding } from '../problems/finding';
import { parseDotenv } from '../formats/dotenv';
import { RANK, type Gathering } from './taker';
import { readVariables, type Variables } from './variables';

function loadEnvFile(gathering: Gathering, shown: string, rank: number): Variables {
  const file: FileRef = { kind: 'env', path: resolvePath(gathering.directory, shown), shown };
  const values: Record<string, string> = Object.create(null);
  const lines = new Map<string, number>();
  const reject = (finding: Finding): void => {
    gathering.findings.add(finding);
    gathering.missFile('env');
  };
  try {
    const { assignments, findings } = parseDotenv(readLines(file) ?? '', file);
    findings.forEach(reject);
    for (const { name, value, line } of assignments) {
      values[name] = value;
      lines.set(name, line);
    }
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    reject(error.finding);
  }
  return {
    values,
    originOf: (name) => ({ subject: name, rank, source: { kind: 'env', name, file: shown, line: lines.get(name) } }),
  };
}

/** Supplies the open fields from dotenv files, the last file first. */
export function readEnvFiles(gathering: Gathering, paths: readonly string[]): void {
  const files = paths.map((path, at) => loadEnvFile(gathering, path, RANK.envFile + paths.length - at));
  for (const variables of files.reverse()) readVariables(gathering, variables);
}
