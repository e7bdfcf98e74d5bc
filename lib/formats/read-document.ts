import { builtin } from '../host/builtin';
import { invalidFile, readLines, type FileRef } from '../host/read-text';
import { Halt } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { fenceLine, lineCounter } from '../syntax/lines';
import { DocumentGuard, type Mapping, type Value } from './document';
import { parseJson } from './json.feature';
import { parseToml } from './toml.feature';
import { parseYaml } from './yaml.feature';

type Parser = (text: string, guard: DocumentGuard) => Value | undefined;

function parserFor(path: string): Parser | undefined {
  switch (builtin('path').extname(path).toLowerCase()) {
    case '.json':
    case '.jsonc':
      return parseJson;
    case '':
    case '.yaml':
    case '.yml':
      return parseYaml;
    case '.toml':
      return parseToml;
    default:
      return undefined;
  }
}

function settingsOf(top: Value | undefined, file: FileRef): Mapping {
  if (!top || top.kind === 'null') return { kind: 'mapping', entries: [], line: 1 };
  if (top.kind !== 'mapping') throw invalidFile(file, top.line, phrase('notSettings'));
  return top;
}

/** A parser stumbles over what was pasted from a web page without naming it, and often only on a later line. */
function blamePasting({ finding }: Halt, text: string, file: FileRef): Halt | undefined {
  if (finding.code !== 'invalid-file') return undefined;
  const fence = fenceLine(text);
  if (fence) return invalidFile(file, fence, phrase('markdownFence'));
  const at = text.search(/^ *(?:"?[\w.-]+"? ?[:=]?)?\u00a0/m);
  const line = lineCounter(text)(at);
  return at >= 0 && line <= (finding.source?.line ?? 0) ? invalidFile(file, line, phrase('noBreakSpace')) : undefined;
}

/** A config file's settings, or `undefined` if there is no such file. Throws a `Halt`. */
export function readDocument(file: FileRef): Mapping | undefined {
  const text = readLines(file);
  if (text === undefined) return undefined;
  const parse = parserFor(file.path);
  if (!parse) throw invalidFile(file, undefined, phrase('unknownExtension'));
  try {
    return settingsOf(parse(text, new DocumentGuard(file)), file);
  } catch (error) {
    throw (error instanceof Halt && blamePasting(error, text, file)) || error;
  }
}
