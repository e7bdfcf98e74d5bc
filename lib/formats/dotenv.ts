import { invalidFile, type FileRef } from '../host/read-text';
import type { Finding } from '../problems/finding';
import { phrase, type Phrase } from '../problems/phrase';
import { endOfLine, lineCounter } from '../syntax/lines';

const ESCAPES: Record<string, string> = { n: '\n', r: '\r', '"': '"', '\\': '\\' };
const QUOTES = '"\'`';

/** What a dotenv file says. No line is ever quoted back, since any may hold a secret. */
export interface DotenvListener {
  assign(name: string, value: string, line: number): void;
  reject(finding: Finding): void;
}

function closingQuote(text: string, start: number): number {
  const quote = text[start]!;
  if (quote !== '"') return text.indexOf(quote, start + 1);
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === '\\') at++;
  }
  return -1;
}

/** A value, or why it is none, and where its last line ends. `start` is just past the `=`. */
function readValue(text: string, start: number): { value: string | Phrase; end: number } {
  const end = endOfLine(text, start);
  const rest = text.slice(start, end);
  const opening = end - rest.trimStart().length;
  const quote = text[opening];
  if (opening === end || !QUOTES.includes(quote!)) {
    const comment = rest.search(/[ \t]#/);
    return { value: (comment < 0 ? rest : rest.slice(0, comment)).trim(), end };
  }
  const closing = closingQuote(text, opening);
  // The lines that follow may be the rest of the value, so nothing more can be read.
  if (closing < 0) return { value: phrase('openQuote', { quote: quote! }), end: text.length };
  const last = endOfLine(text, closing);
  const after = text.slice(closing + 1, last).trim();
  if (after !== '' && !after.startsWith('#')) return { value: phrase('textAfterQuote'), end: last };
  const inside = text.slice(opening + 1, closing);
  return {
    value: quote === '"' ? inside.replace(/\\([nr"\\])/g, (_, letter: string) => ESCAPES[letter]!) : inside,
    end: last,
  };
}

/** Reads `NAME=value` lines. The `dotenv` package would cut a value at any `#`, and skip bad lines in silence. */
export function parseDotenv(text: string, file: FileRef, listener: DotenvListener): void {
  const lineAt = lineCounter(text);
  const nextStatement = /\S/g;
  const nameAndEquals = /(?:export[ \t]+)?([\w.-]+)[ \t]*=/y;
  for (let found; (found = nextStatement.exec(text));) {
    nextStatement.lastIndex = endOfLine(text, found.index);
    if (found[0] === '#') continue;
    const line = lineAt(found.index);
    if (text.startsWith('```', found.index)) throw invalidFile(file, line, phrase('markdownFence'));
    nameAndEquals.lastIndex = found.index;
    const name = nameAndEquals.exec(text)?.[1];
    if (name === undefined) {
      listener.reject(invalidFile(file, line, phrase('notAssignment')).finding);
      continue;
    }
    const { value, end } = readValue(text, nameAndEquals.lastIndex);
    if (typeof value === 'string') listener.assign(name, value, line);
    else listener.reject(invalidFile(file, line, value).finding);
    nextStatement.lastIndex = end;
  }
}
