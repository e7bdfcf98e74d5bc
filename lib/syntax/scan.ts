import type { Argv } from './argv';
import { tokenize, type Token } from './tokenize';

/** Answers to questions about a command line. Spellings are written whole: `'-p'`, `'--port'`. */
export interface Scan {
  /** Whether any of the spellings is there. */
  has(...spellings: string[]): boolean;
  /** Whether all of them are there. A cluster (`'-xv'`) stands for its letters. */
  hasAll(...spellings: string[]): boolean;
  /** The last occurrence's attached value, or else the word after it. */
  get(...spellings: string[]): string | undefined;
  /** The attached values, and the words up to the next option, of every occurrence. */
  getAll(...spellings: string[]): string[];
  /** The words before the first option and after `--`. */
  readonly words: readonly string[];
}

const spellingOf = ({ kind, name }: Token): string => `${kind === 'long' ? '--' : '-'}${name}`;

/**
 * Answers questions about a command line with nothing declared.
 * @throws UsageError for a string with an open quote.
 * @example scan(['-v', '--port', '80']).get('-p', '--port') // '80'
 */
export function scan(argv?: Argv): Scan {
  const words: string[] = [];
  const options: { spelling: string; values: string[] }[] = [];
  let taker = words;
  for (const token of tokenize(argv)) {
    if (token.kind === 'word') {
      taker.push(token.text);
    } else if (token.kind === 'terminator') {
      taker = words;
    } else {
      taker = token.value === undefined ? [] : [token.value];
      options.push({ spelling: spellingOf(token), values: taker });
    }
  }
  const named = (spellings: string[]): typeof options => options.filter(({ spelling }) => spellings.includes(spelling));
  const has = (...spellings: string[]): boolean => named(spellings).length > 0;
  return {
    has,
    hasAll: (...spellings) => tokenize(spellings).every((token) => has(spellingOf(token))),
    get: (...spellings) => named(spellings).at(-1)?.values[0],
    getAll: (...spellings) => named(spellings).flatMap(({ values }) => values),
    words,
  };
}
