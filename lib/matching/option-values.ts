import type { SpellingTable, Use } from '../model/spellings';
import { TERMINATOR } from '../syntax/syntax';
import { prefixOf } from '../syntax/word-shapes';
import { isPrefixedValue } from './loose-names';
import { manyTexts } from './many-words';
import { NO_TEXTS } from './occurrence';

/** Whether an option may take this word as its value. */
export function isValue(table: SpellingTable, word: string): boolean {
  if (table.find(word) || word === TERMINATOR) return false;
  const prefix = prefixOf(word, table.syntax);
  return prefix === undefined || word === prefix || isPrefixedValue(table, word, prefix);
}

/** The texts of an option whose own word ends before `from`: its attached value, and the words that it takes. */
export function textsOf(use: Use, words: readonly string[], from: number, table: SpellingTable): readonly string[] {
  const { option, attached } = use;
  if (option.max > 1) return manyTexts(use, words, from, table);
  if (attached !== undefined) return [attached];
  if (option.max === 0 || from === words.length) return NO_TEXTS;
  const text = words[from]!;
  return (option.hyphenValues ?? table.syntax.hyphenValues) || isValue(table, text) ? [text] : NO_TEXTS;
}
