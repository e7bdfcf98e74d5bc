import type { SpellingTable, Use } from '../model/commands/spellings';
import type { Subcommands } from '../model/commands/subcommands';
import { TERMINATOR } from '../syntax/syntax';
import { firstSeparator, isPhrase, prefixOf } from '../syntax/word-shapes';
import { commandsCalled, isHelpCommand } from './find-command';
import { isPrefixedValue } from './loose-names';

/** The words after an option, from `at` up to `end`, and what they may be instead of its values. */
export interface Ahead {
  readonly words: readonly string[];
  readonly at: number;
  readonly end: number;
  readonly table: SpellingTable;
  readonly choices?: Subcommands | undefined;
}

function isValue(table: SpellingTable, word: string): boolean {
  if (table.isPlain(word)) return true;
  if (table.find(word) || word === TERMINATOR) return false;
  const prefix = prefixOf(word, table.syntax);
  return prefix === undefined || word === prefix || isPrefixedValue(table, word, prefix);
}

function namesCommand({ table: { syntax }, choices }: Ahead, word: string): boolean {
  return !!choices && (commandsCalled(choices, word, syntax).length > 0 || isHelpCommand(word, syntax));
}

/** `-m=fix it` is a value to an option that needs one, but an option to one that does not. */
function hasAttachedPhrase({ syntax }: SpellingTable, word: string): boolean {
  const prefix = prefixOf(word, syntax);
  return !!prefix && word.includes(' ') && !isPhrase(word, firstSeparator(word, prefix.length + 1, syntax));
}

/** Whether an option that can do without a value takes this word for one. */
export function isSeparateValue(ahead: Ahead, word: string): boolean {
  return isValue(ahead.table, word) && !hasAttachedPhrase(ahead.table, word) && !namesCommand(ahead, word);
}

/** How many of the words ahead an option takes. */
export function wordsTaken({ option }: Use, isAttached: boolean, ahead: Ahead): number {
  const { words, at, end, table } = ahead;
  // `--tag=a b` would otherwise leave no way to end an unbounded list but `--`.
  const most = isAttached ? (option.max === Infinity ? option.min : option.max) - 1 : option.max;
  if (option.implicit !== undefined) return most > 0 && at < end && isSeparateValue(ahead, words[at]!) ? 1 : 0;
  const takesAny = option.hyphenValues ?? table.syntax.hyphenValues;
  let taken = 0;
  while (taken < most && at + taken < end && (takesAny || isValue(table, words[at + taken]!))) taken++;
  return taken;
}
