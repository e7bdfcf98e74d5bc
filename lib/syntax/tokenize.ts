import { loadWording } from '../problems/english';
import { findingOf, Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { wordsOf, type Argv } from './argv';
import { GNU_SYNTAX, TERMINATOR } from './syntax';
import { firstSeparator, isNegativeNumber, isPhrase, prefixOf } from './word-shapes';

/** A word, or one letter of a cluster, as read with no class in mind. */
export interface Token {
  /** `--name`, `-n`, any other word, or the first `--`. */
  kind: 'long' | 'short' | 'word' | 'terminator';
  /** An option's name, without dashes. */
  name?: string;
  /** What follows `=`, if anything does. */
  value?: string;
  /** The whole word. */
  text: string;
  /** The word's place in `argv`. */
  index: number;
}

function addTokens(tokens: Token[], text: string, index: number): void {
  const prefix = prefixOf(text, GNU_SYNTAX);
  const separator = prefix ? firstSeparator(text, prefix.length + 1, GNU_SYNTAX) : -1;
  if (!prefix || text === prefix || isNegativeNumber(text) || isPhrase(text, separator)) {
    tokens.push({ kind: 'word', text, index });
    return;
  }
  const name = text.slice(prefix.length, separator < 0 ? undefined : separator);
  if (tokens.length + name.length > LIMITS.items && prefix === '-') throw new Halt(pastLimit('items'));
  if (prefix === '--') tokens.push({ kind: 'long', name, text, index });
  else for (const letter of name) tokens.push({ kind: 'short', name: letter, text, index });
  if (separator >= 0) tokens.at(-1)!.value = text.slice(separator + 1);
}

function orUsageError<Result>(read: () => Result): Result {
  try {
    return read();
  } catch (error) {
    throw loadWording().usageErrorOf([findingOf(error)]);
  }
}

/**
 * Reads a command line in the default syntax, with no class: one token for each word, or each letter of a cluster.
 * @throws UsageError for a string with an open quote.
 * @example tokenize(['-xv', '--port=80']).map(({ name }) => name) // ['x', 'v', 'port']
 */
export function tokenize(argv?: Argv): Token[] {
  return orUsageError(() => {
    const tokens: Token[] = [];
    let hasEnded = false;
    wordsOf(argv).forEach((text, index) => {
      if (hasEnded) tokens.push({ kind: 'word', text, index });
      else if ((hasEnded = text === TERMINATOR)) tokens.push({ kind: 'terminator', text, index });
      else addTokens(tokens, text, index);
    });
    return tokens;
  });
}

/**
 * Splits text into words as a POSIX shell does, with quotes and backslashes but no expansion or comments.
 * @throws UsageError with the code `'invalid-syntax'` for an open quote.
 * @example splitCommandLine(`-m "first try"`) // ['-m', 'first try']
 */
export function splitCommandLine(text: string): string[] {
  return orUsageError(() => [...wordsOf(text)]);
}
