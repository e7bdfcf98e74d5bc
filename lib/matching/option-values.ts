import type { SpellingTable, Use } from '../model/spellings';
import type { Finding } from '../problems/finding';
import { NO_TEXTS } from './occurrence';
import { isValue } from './read-word';

/** The texts of an option whose own word ends before `from`: its attached value, and the words that it takes. */
export function textsOf(
  { option, attached }: Use,
  words: readonly string[],
  from: number,
  table: SpellingTable,
): readonly string[] {
  if (option.max === 0) return attached === undefined ? NO_TEXTS : [attached];
  const takesAny = option.hyphenValues ?? table.syntax.hyphenValues;
  if (option.max === 1) {
    const text = attached ?? words[from];
    return text !== undefined && (attached !== undefined || takesAny || isValue(table, text)) ? [text] : NO_TEXTS;
  }
  const texts = attached === undefined ? [] : [attached];
  // `--tag=a b` would otherwise leave no way to end an unbounded list but `--`.
  const most = attached !== undefined && option.max === Infinity ? option.min : option.max;
  for (let at = from; texts.length < most && at < words.length && (takesAny || isValue(table, words[at]!)); at++) {
    texts.push(words[at]!);
  }
  return texts;
}

export function refusesAttached({ option: { role }, isNegation }: Use): boolean {
  return isNegation || role === 'constant' || role === 'call' || role === 'help' || role === 'version';
}

/** `next` is the word that the option would not take, if there is one. */
export function missingValue(use: Use, given: number, next: string | undefined, table: SpellingTable): Finding {
  const { option, typed } = use;
  const [separator] = table.syntax.separators;
  const value = option.field?.spec.secret ? '…' : next;
  const attached = next !== undefined && given === 0 && separator ? typed + separator + value : undefined;
  return {
    code: 'missing-value',
    facts: { subject: typed, needed: option.min, given, attached },
    field: option.field?.name,
  };
}
