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

/** A cluster, or one option with a value in its word. */
export interface Cluster {
  readonly kind: 'cluster';
  readonly uses: readonly Use[];
  /** The value of the last of them. */
  readonly attached: string | undefined;
}

export interface Unknown {
  readonly kind: 'unknown';
  /** The word without its value, or the letter that a cluster stumbled on. */
  readonly typed: string;
  /** For a cluster: the word without its value, which may be a long name that lacks a dash. */
  readonly whole?: string;
  /** For a cluster: the options in it that are not in doubt. */
  readonly uses?: readonly Use[];
  readonly suggestions?: readonly string[];
}

export interface Ambiguous {
  readonly kind: 'ambiguous';
  readonly typed: string;
  readonly suggestions: readonly string[];
}

/** What a word is, by a command's spellings alone. */
export type Reading = Use | Cluster | Unknown | Ambiguous | { readonly kind: 'word' } | { readonly kind: 'terminator' };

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
  if (loose) return loose.kind === 'option' ? { kind: 'cluster', uses: [{ ...loose, typed }], attached } : loose;
  if (!firstLetter && isPhrase(word, separator)) return WORD;
  if (isShort && syntax.clustering) return readCluster(table, word, typed);
  // What follows the letter of a secret may be the secret.
  return { kind: 'unknown', typed: firstLetter?.option.field?.spec.secret ? `${firstLetter.typed}…` : typed };
}
