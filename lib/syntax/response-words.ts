import { invalidFile, type FileRef } from '../host/read-text';
import { Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase } from '../problems/phrase';
import { endOfLine, lineCounter } from './lines';

/** The words of a response file, and the line that each starts on. */
export interface ResponseWords {
  readonly words: readonly string[];
  readonly lines: readonly number[];
}

/** Splits at white space, with quotes and `#` comment lines. A backslash is literal, for Windows paths. */
export function responseWords(text: string, file: FileRef): ResponseWords {
  const words: string[] = [];
  const lines: number[] = [];
  const lineAt = lineCounter(text);
  const nextWord = /[^ \t\n\f\v]/g;
  const part = /[^ \t\n\f\v'"]+|'([^']*)'|"([^"]*)"/y;
  let lastLine = 0;
  for (let found; (found = nextWord.exec(text));) {
    let at = found.index;
    const line = lineAt(at);
    if (text[at] === '#' && line > lastLine) {
      nextWord.lastIndex = endOfLine(text, at);
      continue;
    }
    if (line > lastLine && text.startsWith('```', at)) throw invalidFile(file, line, phrase('markdownFence'));
    const parts: string[] = [];
    part.lastIndex = at;
    for (let piece; (piece = part.exec(text)); at = part.lastIndex) parts.push(piece[1] ?? piece[2] ?? piece[0]);
    const quote = text[at];
    if (quote === '"' || quote === "'") throw invalidFile(file, lineAt(at), phrase('openQuote', { quote }));
    if (words.push(parts.join('')) > LIMITS.words) throw new Halt(pastLimit('words'));
    lines.push(line);
    lastLine = lineAt(at);
    nextWord.lastIndex = at;
  }
  return { words, lines };
}
