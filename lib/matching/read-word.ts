import type { SpellingTable, Use } from '../model/commands/spellings';
import { LIMITS } from '../problems/limits';
import { TERMINATOR } from '../syntax/syntax';
import {
  afterSeparator,
  characterAt,
  firstSeparator,
  isNegativeNumber,
  isPhrase,
  prefixOf,
} from '../syntax/word-shapes';
import { readLooseName, readTypographicDash } from './loose-names';
import type { Cluster, Reading, Unknown } from './reading';

const WORD: Reading = { kind: 'word' };
const END_OF_OPTIONS: Reading = { kind: 'terminator' };

function findLetter(table: SpellingTable, letter: string): Use | undefined {
  return (
    table.letters.get(letter) ?? (table.syntax.ignoreCase ? table.find(table.syntax.shortPrefix + letter) : undefined)
  );
}

function takesValue({ option }: Use): boolean {
  return option.role === 'value' || option.max > 0;
}

function readCluster(table: SpellingTable, word: string, whole: string): Cluster | Unknown {
  const { syntax } = table;
  const uses: Use[] = [];
  let stranger: string | undefined;
  let soundUses = 0;
  for (let at = syntax.shortPrefix.length; at < word.length && uses.length <= LIMITS.items;) {
    const letter = characterAt(word, at);
    const use = findLetter(table, letter);
    at += letter.length;
    const attached =
      use && at < word.length
        ? (afterSeparator(word, at, syntax) ?? (takesValue(use) ? word.slice(at) : undefined))
        : undefined;
    // Past an unknown letter the rest may be its value, so it counts only if it is nothing but known letters.
    if (stranger !== undefined && (!use || attached !== undefined)) {
      uses.length = soundUses;
      break;
    }
    if (use) uses.push(use);
    else stranger = letter;
    if (attached !== undefined) return { kind: 'cluster', uses, attached };
    if (stranger === undefined) soundUses = uses.length;
  }
  if (stranger === undefined) return { kind: 'cluster', uses, attached: undefined };
  return { kind: 'unknown', typed: syntax.shortPrefix + stranger, whole, uses };
}

/** Reads a word that stands free, before any `--`. */
export function readWord(table: SpellingTable, word: string): Reading {
  if (table.isPlain(word)) return WORD;
  const declared = table.find(word);
  if (declared) return declared;
  if (word === TERMINATOR) return END_OF_OPTIONS;
  const { syntax } = table;
  const prefix = prefixOf(word, syntax);
  if (prefix === undefined) return (word.charCodeAt(0) > 0x7f && readTypographicDash(table, word)) || WORD;
  if (word.length === prefix.length) return WORD;

  const isShort = prefix === syntax.shortPrefix;
  const firstLetter = isShort ? findLetter(table, characterAt(word, prefix.length)) : undefined;
  if (prefix.length === 1 && !firstLetter && isNegativeNumber(word)) return WORD;
  const separator = firstSeparator(word, prefix.length + 1, syntax);
  const attached = separator < 0 ? undefined : afterSeparator(word, separator, syntax);
  const typed = separator < 0 ? word : word.slice(0, separator);
  const named = separator < 0 ? undefined : table.find(typed);
  if (named) return { kind: 'cluster', uses: [named], attached };

  const loose = syntax.abbreviations || syntax.singleDashLong ? readLooseName(table, typed, prefix) : undefined;
  if (loose?.kind === 'ambiguous') return loose;
  if (loose) {
    const isAbbreviated = loose.typed.length - syntax.longPrefix.length > typed.length - prefix.length;
    return { kind: 'cluster', uses: [{ ...loose, typed }], attached, isAbbreviated };
  }
  if (!firstLetter && isPhrase(word, separator)) return WORD;
  if (isShort && syntax.clustering) return readCluster(table, word, typed);
  return { kind: 'unknown', typed };
}
