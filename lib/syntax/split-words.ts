import { Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';

const BLANKS = ' \t\r\n';
const ESCAPABLE_IN_QUOTES = /\\([$`"\\])|\\\n/g;

function closingQuote(text: string, start: number): number {
  const quote = text[start]!;
  for (let at = start + 1; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === '\\' && quote === '"') at++;
  }
  throw new Halt({ code: 'invalid-syntax', facts: { quote } });
}

/** Splits as a POSIX shell does, with no expansion or comments. Throws a `Halt`. */
export function splitWords(text: string): string[] {
  const words: string[] = [];
  const plain = /[^ \t\r\n'"\\]+/y;
  let parts: string[] = [];
  for (let at = 0; at <= text.length;) {
    const character = text[at] ?? ' ';
    if (BLANKS.includes(character)) {
      if (parts.length > 0) {
        if (words.push(parts.join('')) > LIMITS.words) throw new Halt(pastLimit('words'));
        parts = [];
      }
      at++;
    } else if (character === '\\') {
      const escaped = text[at + 1];
      if (escaped !== '\n') parts.push(escaped ?? '\\');
      at = Math.min(at + 2, text.length);
    } else if (character === '"' || character === "'") {
      const end = closingQuote(text, at);
      const inside = text.slice(at + 1, end);
      parts.push(character === '"' ? inside.replace(ESCAPABLE_IN_QUOTES, '$1') : inside);
      at = end + 1;
    } else {
      plain.lastIndex = at;
      parts.push(plain.exec(text)![0]);
      at = plain.lastIndex;
    }
  }
  return words;
}
