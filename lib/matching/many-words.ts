import type { SpellingTable, Use } from '../model/spellings';
import { isValue } from './option-values';

/** The texts of an option with an `arity` of more than one word. */
export function manyTexts(
  { option, attached }: Use,
  words: readonly string[],
  from: number,
  table: SpellingTable,
): string[] {
  const takesAny = option.hyphenValues ?? table.syntax.hyphenValues;
  const texts = attached === undefined ? [] : [attached];
  // `--tag=a b` would otherwise leave no way to end an unbounded list but `--`.
  const most = attached !== undefined && option.max === Infinity ? option.min : option.max;
  for (let at = from; texts.length < most && at < words.length && (takesAny || isValue(table, words[at]!)); at++) {
    texts.push(words[at]!);
  }
  return texts;
}
