import { builtin } from '../../host/builtin';
import { invalidFile, readLines, type FileRef } from '../../host/read-text';
import { Halt } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import { lineCounter, openingFence } from '../../syntax/lines';
import { DocumentGuard, type Mapping, type Value } from './document';
import { parseJson } from './json';
import { parseToml } from './toml';
import { parseYaml } from './yaml';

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

/** One that stands for indentation or follows a key cannot be seen, and the parser may stumble only on a later line. */
function blameNoBreakSpace({ finding }: Halt, text: string, file: FileRef): Halt | undefined {
  const at = finding.code === 'invalid-file' ? text.search(/^ *(?:"?[\w.-]+"? ?[:=]?)?\u00a0/m) : -1;
  const line = lineCounter(text)(at);
  return at >= 0 && line <= (finding.source?.line ?? 0) ? invalidFile(file, line, phrase('noBreakSpace')) : undefined;
}

/** A config file's settings, or `undefined` if there is no such file. Throws a `Halt`. */
export function readDocument(file: FileRef): Mapping | undefined {
  const text = readLines(file);
  if (text === undefined) return undefined;
  const parse = parserFor(file.path);
  if (!parse) throw invalidFile(file, undefined, phrase('unknownExtension'));
  const fence = openingFence(text);
  if (fence) throw invalidFile(file, fence, phrase('markdownFence'));
  try {
    return settingsOf(parse(text, new DocumentGuard(file)), file);
  } catch (error) {
    throw (error instanceof Halt && blameNoBreakSpace(error, text, file)) || error;
  }
}
