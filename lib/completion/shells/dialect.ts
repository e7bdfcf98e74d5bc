import type { Candidate } from '../../decorators/specs';
import { Halt } from '../../problems/finding';
import { splitWords } from '../../syntax/split-words';
import type { Offer } from '../offer';

/** Saved scripts outlive upgrades, so each says which version of the exchange it speaks. */
export const PROTOCOL_VERSION = '1';

/** How one shell asks for candidates, and how it must be answered. */
export interface Dialect {
  /** `id` is the name as part of an identifier. */
  script(name: string, id: string): string;
  /** The words up to the cursor, without the program's name, from what the script sent. None after `>` or `<`. */
  words(sent: readonly string[]): string[] | undefined;
  /** Whether the shell can complete a path that follows this start of the word, such as `--out=`, `-o` or `@`. */
  findsPathsAfter(lead: string, sent: readonly string[]): boolean;
  /** The lines of the answer: a directive, then a candidate a line. */
  reply(offer: Offer, sent: readonly string[]): string[];
}

const CURSOR = '\0';

/** Splits text that ends at the cursor, where a quote may be open and the last word may be empty. */
export function splitToCursor(text: string): { words: string[]; openQuote: string } {
  let openQuote = '';
  let words;
  try {
    words = splitWords(text + CURSOR);
  } catch (error) {
    if (!(error instanceof Halt) || error.finding.code !== 'invalid-syntax') throw error;
    openQuote = error.finding.facts.quote as string;
    words = splitWords(text + CURSOR + openQuote);
  }
  const last = words.pop()!.slice(0, -1);
  return { words: [...words, openQuote === '"' && text.endsWith('\\') ? last.replace(/\\$/, '') : last], openQuote };
}

/** One word without its quotes. Blanks inside a substitution stay in it. */
export const unquoted = (word: string): string => splitToCursor(word).words.join(' ');

export const posixQuoted = (text: string): string => `'${text.replaceAll("'", "'\\''")}'`;

/** More is expected after such a candidate, so no space follows it. */
export const goesOn = ({ value }: Candidate): boolean => /[=/]$/.test(value);
