import type { SpellingTable, Use } from '../model/commands/spellings';
import { TERMINATOR } from '../syntax/syntax';
import { prefixOf } from '../syntax/word-shapes';
import { isPrefixedValue } from './loose-names';

/** Whether an option may take this word as its value. */
function isValue(table: SpellingTable, word: string): boolean {
  if (table.find(word) || word === TERMINATOR) return false;
  const prefix = prefixOf(word, table.syntax);
  return prefix === undefined || word === prefix || isPrefixedValue(table, word, prefix);
}

/** How many of the words that start at `from` an option takes. */
export function wordsTaken(
  { option }: Use,
  isAttached: boolean,
  words: readonly string[],
  from: number,
  table: SpellingTable,
): number {
  // `--tag=a b` would otherwise leave no way to end an unbounded list but `--`.
  const most = isAttached ? (option.max === Infinity ? option.min : option.max) - 1 : option.max;
  let taken = 0;
  while (
    taken < most &&
    from + taken < words.length &&
    ((option.hyphenValues ?? table.syntax.hyphenValues) || isValue(table, words[from + taken]!))
  )
    taken++;
  return taken;
}
