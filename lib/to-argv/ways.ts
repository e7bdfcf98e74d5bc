// The words that may give one field its value. They are guesses: a rehearsal tells which of them do.
import type { SpellingTable } from '../model/commands/spellings';
import type { OptionModel } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { isAsBound, isEqual } from './equality';
import { itemTexts, sharings, wordsOfItems } from './item-words';
import { optionWords, type Written } from './option-words';
import type { Held } from './survey';

/** A field's occurrences, or its positional words. */
export interface Way {
  readonly named: readonly Written[];
  readonly placed: readonly string[];
}

/** Which ways come first: a name for each value, as few words as possible, or those that the user typed. */
export const STYLES = ['named', 'compact', 'typed'] as const;
export type Style = (typeof STYLES)[number];

const MOST_REPEATS = 1000;

/** The texts of each occurrence. */
type Occurrences = readonly (readonly string[])[];

const BARE: Occurrences = [[]];

function byName(named: readonly (Written | undefined)[]): Way[] {
  return named.length > 0 && named.every((words) => words !== undefined) ? [{ named, placed: [] }] : [];
}

/** `implicit` need not be a value that any text converts to, so such an item stands bare. */
function bareWhereImplicit({ type, value }: Held, { implicit }: OptionModel): Occurrences[] {
  if (implicit === undefined) return [];
  if (isEqual(type, value, implicit)) return [BARE];
  if (!Array.isArray(value) && !(value instanceof Set)) return [];
  return [[...value].map((item) => (isEqual(type, [item], [implicit].flat()) ? [] : wordsOfValue(type, [item])))];
}

function occurrencesFor(held: Held, option: OptionModel, style: Style): Occurrences[] {
  const { type, value, initial } = held;
  if (option.role === 'constant') return isEqual(type, value, option.spec.value) ? [BARE] : [];
  const texts = itemTexts(held);
  if (option.role === 'value') {
    const all = texts.map((items) => wordsOfItems(type, items, option));
    const spelt = all.flatMap((words) =>
      type.shape === 'single' ? [[words]] : sharings(words, option, style === 'compact'),
    );
    return [...spelt, ...bareWhereImplicit(held, option)];
  }
  const attached = texts.map((items) => [items]);
  if (option.role === 'switch') return value === true ? [BARE, ...attached] : [...attached, BARE];
  const times = Number(value) - Number(initial);
  return Number.isInteger(times) && times > 0 && times <= MOST_REPEATS
    ? [...attached, Array<string[]>(times).fill([])]
    : attached;
}

function byOption(held: Held, option: OptionModel, table: SpellingTable, style: Style): Way[] {
  const { type, value, given } = held;
  const plain = occurrencesFor(held, option, style).flatMap((occurrences) =>
    byName(occurrences.map((texts) => optionWords(table, option, texts))),
  );
  const negation = byName([optionWords(table, option, [], true)]);
  if (option.role === 'switch') return value === false ? [...negation, ...plain] : [...plain, ...negation];
  if (!isEqual(type, value, option.spec.negatedValue)) return plain;
  // A negation does not count in group rules, and the same value spelt out does.
  return given && given.kind !== 'negated' ? [...plain, ...negation] : [...negation, ...plain];
}

function byPlace(held: Held): Way[] {
  return (held.field.positional ? itemTexts(held) : [])
    .map((items) => ({ named: [], placed: wordsOfItems(held.type, items, held.type) }))
    .filter(({ placed }) => placed.length > 0);
}

function asTyped(held: Held, table: SpellingTable): Way[] {
  const { field, given } = held;
  const supply = given?.supply;
  if (supply?.kind !== 'occurrences' || !isAsBound(held)) return [];
  const typed = supply.occurrences;
  if (!typed[0]!.use) return [{ named: [], placed: typed.flatMap(({ texts }) => texts) }];
  return byName(
    typed.map(({ use, texts }) => {
      // A subclass has its own model of an inherited option, so the two are known by the spec that they share.
      const option = field.options.find(({ spec }) => spec === use!.option.spec);
      return option && optionWords(table, option, texts, use!.isNegation);
    }),
  );
}

/** The best first. */
export function waysFor(held: Held, style: Style): Way[] {
  const { table } = held.form.node;
  const named = held.field.options
    .toSorted((one, other) => Number(!!one.spec.deprecated) - Number(!!other.spec.deprecated))
    .flatMap((option) => byOption(held, option, table, style));
  const [placed, typed] = [byPlace(held), asTyped(held, table)];
  return {
    named: [...named, ...placed, ...typed],
    compact: [...placed, ...named, ...typed],
    typed: [...typed, ...named, ...placed],
  }[style];
}
