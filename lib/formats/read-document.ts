import { builtin } from '../host/builtin';
import { invalidFile, readLines, type FileRef } from '../host/read-text';
import { Halt } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { fenceLine, lineCounter } from '../syntax/lines';
import { DocumentGuard, type Mapping, type Value } from './document';

type Parser = (text: string, file: FileRef) => Value | undefined;

const loadJson = (): typeof import('./json.feature') => require('../formats/json.feature.js');
const loadToml = (): typeof import('./toml.feature') => require('../formats/toml.feature.js');
const loadYaml = (): typeof import('./yaml.feature') => require('../formats/yaml.feature.js');

/** The value of a text of JSON with comments, or `undefined` if it holds none. Throws a `Halt` if it is not JSON. */
export const readJsonText: Parser = (text, file) => loadJson().parseJson(text, new DocumentGuard(file));
const readTomlText: Parser = (text, file) => loadToml().parseToml(text, new DocumentGuard(file));
const readYamlText: Parser = (text, file) => loadYaml().parseYaml(text, new DocumentGuard(file));

function isBadSyntax(thrown: unknown): boolean {
  if (!(thrown instanceof Halt) || thrown.finding.code !== 'invalid-file') return false;
  const { reason } = thrown.finding.facts;
  return typeof reason !== 'string' && 'id' in reason && reason.id === 'badSyntax';
}

/** JSON comes first, because YAML would read nearly all of it too, and take a comment for part of the next key. */
const readJsonOrYamlText: Parser = (text, file) => {
  const first = /\S/.exec(text)?.[0];
  if (first !== '{' && first !== '[' && first !== '/') return readYamlText(text, file);
  try {
    return readJsonText(text, file);
  } catch (thrown) {
    const isMeantAsJson = first === '{' && /^[ \t]*\/\//m.test(text);
    if (isMeantAsJson || !isBadSyntax(thrown)) throw thrown;
    return readYamlText(text, file);
  }
};

function parserFor(path: string): Parser | undefined {
  switch (builtin('path').extname(path).toLowerCase()) {
    case '.json':
    case '.jsonc':
      return readJsonText;
    case '.yaml':
    case '.yml':
      return readYamlText;
    case '.toml':
      return readTomlText;
    case '':
      return readJsonOrYamlText;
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

/** `[${PORT}]` is bad syntax in every format. References are the cause if the text reads once they are numbers. */
function blameReferences(halt: Halt, text: string, file: FileRef, parse: Parser): Halt | undefined {
  if (!isBadSyntax(halt) || !text.includes('${')) return undefined;
  try {
    parse(text.replace(/\$\{[^{}\n]*\}/g, '0'), file);
    return invalidFile(file, halt.finding.source?.line, phrase('bareReference'));
  } catch {
    return undefined;
  }
}

/** A config file's settings, or `undefined` if there is no such file. Throws a `Halt`. */
export function readDocument(file: FileRef): Mapping | undefined {
  const text = readLines(file);
  if (text === undefined) return undefined;
  const parse = parserFor(file.path);
  if (!parse) throw invalidFile(file, undefined, phrase('unknownExtension'));
  try {
    return settingsOf(parse(text, file), file);
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    throw blamePasting(error, text, file) ?? blameReferences(error, text, file, parse) ?? error;
  }
}
