import { invalidFile, type FileRef } from '../host/read-text';
import type { Finding } from '../problems/finding';
import { LISTED_PROBLEMS } from '../problems/limits';
import { phrase, type Phrase } from '../problems/phrase';
import { endOfLine, lineCounter } from '../syntax/lines';
import { isVariableName } from './variable-name';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };
const QUOTES = '"\'`';
/** A drive or `\\host` (`\\.` and `\\?` too), and then a backslash that nobody doubled. */
const WINDOWS_PATH = /"(?:[A-Za-z]:|\\\\(?:[.?]|[\w\u00c0-\uffff][\w\u00c0-\uffff.$-]*))\\(?!\\)/y;

/** One `NAME=value` of an env file. */
export interface Assignment {
  name: string;
  value: string;
  line: number;
  /** Whether it was in single quotes, where no reference is expanded. */
  isLiteral: boolean;
}

interface EnvFile {
  assignments: Assignment[];
  findings: Finding[];
}

/** Reads the value whose double quote is at `opening`. */
type QuotedReader = (text: string, opening: number) => Reading;

/** A value, or why it is none, and where its last line ends. */
interface Reading {
  value: string | Phrase;
  end: number;
  isLiteral?: boolean;
}

function upToQuote(text: string, opening: number, closing: number): Reading {
  // The lines that follow may be the rest of the value, so nothing more can be read.
  if (closing < 0) return { value: phrase('openQuote', { quote: text[opening]! }), end: text.length };
  const end = endOfLine(text, closing);
  const after = text.slice(closing + 1, end).trim();
  if (after !== '' && !after.startsWith('#')) return { value: phrase('textAfterQuote'), end };
  return { value: text.slice(opening + 1, closing), end, isLiteral: text[opening] === "'" };
}

function readVerbatim(text: string, opening: number): Reading {
  return upToQuote(text, opening, text.indexOf(text[opening]!, opening + 1));
}

function readEscaped(text: string, opening: number): Reading {
  let closing = opening + 1;
  while (closing < text.length && text[closing] !== '"') closing += text[closing] === '\\' ? 2 : 1;
  const { value, end } = upToQuote(text, opening, closing < text.length ? closing : -1);
  if (typeof value !== 'string') return { value, end };
  return { value: value.replace(/\\([nr"\\])/g, (_, letter: string) => ESCAPES[letter]!), end };
}

function readPathOrEscaped(text: string, opening: number): Reading {
  WINDOWS_PATH.lastIndex = opening;
  const path = WINDOWS_PATH.test(text) && readVerbatim(text, opening);
  // A value that goes on past its next quote, as `"C:\run.exe \"a b\""` does, was written with escapes after all.
  return path && typeof path.value === 'string' ? path : readEscaped(text, opening);
}

/** `start` is just past the `=`. */
function readValue(text: string, start: number, readQuoted: QuotedReader): Reading {
  const end = endOfLine(text, start);
  const rest = text.slice(start, end);
  const written = rest.trimStart();
  if (written === '' || !QUOTES.includes(written[0]!)) {
    const comment = rest.search(/[ \t]#/);
    return { value: (comment < 0 ? rest : rest.slice(0, comment)).trim(), end };
  }
  const opening = end - written.length;
  return written[0] === '"' ? readQuoted(text, opening) : readVerbatim(text, opening);
}

function readStatements(text: string, file: FileRef, readQuoted: QuotedReader): EnvFile {
  const assignments: Assignment[] = [];
  const findings: Finding[] = [];
  const reject = (line: number, reason: Phrase): void => {
    // Those past the listed ones are only counted, so one object stands for them all.
    findings.push(findings[LISTED_PROBLEMS] ?? invalidFile(file, line, reason).finding);
  };

  const lineAt = lineCounter(text);
  const nextStatement = /\S/g;
  const nameAndEquals = /(?:export[ \t]+)?([^\s=]+)[ \t]*=/y;
  for (let found; (found = nextStatement.exec(text));) {
    nextStatement.lastIndex = endOfLine(text, found.index);
    if (found[0] === '#') continue;
    const line = lineAt(found.index);
    if (text.startsWith('```', found.index)) {
      reject(line, phrase('markdownFence'));
      break;
    }
    nameAndEquals.lastIndex = found.index;
    const name = nameAndEquals.exec(text)?.[1] ?? '';
    if (!isVariableName(name)) {
      reject(line, phrase('notAssignment'));
      continue;
    }
    const { value, end, isLiteral = false } = readValue(text, nameAndEquals.lastIndex, readQuoted);
    if (typeof value === 'string') assignments.push({ name, value, line, isLiteral });
    else reject(line, value);
    nextStatement.lastIndex = end;
  }
  return { assignments, findings };
}

/**
 * Reads `NAME=value` lines, in file order. The `dotenv` package would cut a value at any `#`, and skip bad lines in
 * silence. There is a finding for each bad line, and none quotes it, since any line may hold a secret.
 */
export function parseDotenv(text: string, file: FileRef): EnvFile {
  const withPaths = readStatements(text, file, readPathOrEscaped);
  if (withPaths.findings.length === 0 || !text.includes('\\"')) return withPaths;
  // What looked like the end of a path may be an escaped quote, and the bad lines the rest of its value.
  const withEscapes = readStatements(text, file, readEscaped);
  return withEscapes.findings.length === 0 ? withEscapes : withPaths;
}
