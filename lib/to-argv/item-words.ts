import { formatAnything } from '../converters/format-anything';
import type { FieldType, OptionModel } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { isAsBound, isInscrutable } from './equality';
import type { Held } from './survey';

/** Lists of texts, one for each item, that may convert to the value: its formatted form, and what it was read from. */
export function itemTexts(held: Held): string[][] {
  const { type, value, given } = held;
  const formatted = value === null ? [formatAnything(value)] : wordsOfValue(type, value);
  const traced = (given?.traces ?? []).flatMap(({ quote, key, origin }) => {
    if (!quote) return [];
    const hasKeyApart = key !== undefined && origin.source?.kind === 'file';
    return hasKeyApart ? key + type.pairing!.separator + quote.quoted : quote.quoted;
  });
  if (traced.length === 0 || !isAsBound(held)) return [formatted];
  // What an async schema makes of a text cannot be tried, so the one that is known to work comes first.
  const isSurer = (type.reader.kind === 'schema' && !traced.includes('')) || isInscrutable(held);
  return isSurer ? [traced, formatted] : [formatted, traced];
}

/** Joins or splits items into words, by `delimiter` and by how many words are taken at a time. */
export function wordsOfItems(
  { shape, delimiter }: FieldType,
  items: readonly string[],
  { min, max }: Pick<OptionModel, 'min' | 'max'>,
): readonly string[] {
  if (shape === 'single') {
    if (max <= 1 || items.length !== 1) return items;
    const words = items[0]!.split(' ');
    return words.length > max ? [...words.slice(0, max - 1), words.slice(max - 1).join(' ')] : words;
  }
  // An empty word gives no items, so it pads an occurrence that needs more words.
  return delimiter === undefined ? items : [items.join(delimiter), ...Array<string>(Math.max(min - 1, 0)).fill('')];
}

/** Shares words out over this many occurrences, the last being the fullest. */
function shared(words: readonly string[], count: number, least: number, most: number): string[][] | undefined {
  if (count * least > words.length || count * most < words.length) return undefined;
  let start = 0;
  return Array.from({ length: count }, (_, at) => {
    const after = count - at - 1;
    const size = Math.max(least, words.length - start - (after > 0 ? after * most : 0));
    return words.slice(start, (start += size));
  });
}

/**
 * The ways to share words out over an option's occurrences. Many express more values, since an attached first word may
 * look like anything; few leave the last one no room for a word that is not its own.
 */
export function sharings(words: readonly string[], option: OptionModel, prefersFew: boolean): (readonly string[])[][] {
  if (words.length === 0) return option.min === 0 ? [[[]]] : [];
  const [least, most] = [Math.max(option.min, 1), Math.max(option.max, 1)];
  const counts = [Math.floor(words.length / least), Math.ceil(words.length / most) || 1];
  return [...new Set(prefersFew ? counts.reverse() : counts)]
    .map((count) => (count > 0 ? shared(words, count, least, most) : undefined))
    .filter((sharing) => sharing !== undefined);
}
