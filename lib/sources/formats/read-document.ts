import { builtin } from '../../host/builtin';
import { invalidFile, readLines, type FileRef } from '../../host/read-text';
import { phrase } from '../../problems/phrase';
import { openingFence } from '../../syntax/lines';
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

/** A config file's settings, or `undefined` if there is no such file. Throws a `Halt`. */
export function readDocument(file: FileRef): Mapping | undefined {
  const text = readLines(file);
  if (text === undefined) return undefined;
  const parse = parserFor(file.path);
  if (!parse) throw invalidFile(file, undefined, phrase('unknownExtension'));
  const fence = openingFence(text);
  if (fence) throw invalidFile(file, fence, phrase('markdownFence'));
  const top = parse(text, new DocumentGuard(file));
  if (!top || top.kind === 'null') return { kind: 'mapping', entries: [], line: 1 };
  if (top.kind !== 'mapping') throw invalidFile(file, top.line, phrase('notSettings'));
  return top;
}
