// The readings of a word that go beyond its exact spelling.
import type { SpellingTable, Use } from '../model/commands/spellings';
import { foldCase } from '../syntax/fold-case';
import { firstSeparator, isNegativeNumber } from '../syntax/word-shapes';
import type { Ambiguous, Unknown } from './reading';

const TYPOGRAPHIC_DASHES = /^[\u2010-\u2015\u2212]+-?/;

/** A negation must be typed in full, so it is no candidate. */
function abbreviated(table: SpellingTable, long: string, typed: string): Use | Ambiguous | undefined {
  const start = foldCase(long, table.syntax);
  const found = [...table.uses.values()].filter(
    (use) => !use.isNegation && table.isLong(use.typed) && foldCase(use.typed, table.syntax).startsWith(start),
  );
  if (found.every(({ option }) => option === found[0]!.option)) return found[0];
  return {
    kind: 'ambiguous',
    typed,
    suggestions: found.filter(({ option }) => !option.spec.hidden).map((use) => use.typed),
  };
}

/** A name that is no declared spelling, as a long name with one dash or as an abbreviation. */
export function readLooseName(table: SpellingTable, typed: string, prefix: string): Use | Ambiguous | undefined {
  const { longPrefix, singleDashLong, abbreviations } = table.syntax;
  if (prefix !== longPrefix && !singleDashLong) return undefined;
  const long = longPrefix + typed.slice(prefix.length);
  return table.find(long) ?? (abbreviations ? abbreviated(table, long, typed) : undefined);
}

/** A word that would be a declared spelling, had a word processor not turned its hyphens into a dash. */
export function readTypographicDash(table: SpellingTable, word: string): Unknown | undefined {
  if (!TYPOGRAPHIC_DASHES.test(word)) return undefined;
  const separator = firstSeparator(word, 1, table.syntax);
  const typed = separator < 0 ? word : word.slice(0, separator);
  const name = typed.replace(TYPOGRAPHIC_DASHES, '');
  const suggestions = [`--${name}`, `-${name}`].filter((spelling) => table.find(spelling));
  return suggestions.length > 0 ? { kind: 'unknown', typed, suggestions } : undefined;
}

/** Whether a word with a prefix is a value all the same: a negative number, or a phrase that is not `--name=…`. */
export function isPrefixedValue(table: SpellingTable, word: string, prefix: string): boolean {
  if (!word.includes(' ')) return isNegativeNumber(word) && !table.letters.has(word.charAt(1));
  const separator = firstSeparator(word, prefix.length + 1, table.syntax);
  const typed = word.slice(0, separator);
  return (
    separator < 0 || table.letterOf(typed) !== undefined || !(table.find(typed) ?? readLooseName(table, typed, prefix))
  );
}
