import type { Occurrence } from '../matching/occurrence';
import type { FieldType } from '../model/model';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import type { Filling } from './filling';
import type { Supply } from './supply';

/** Takes the items that `delimiter` splits an occurrence's words into. */
export function takeSplit(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  for (const text of occurrence.texts) {
    const items = text === '' ? [] : text.split(type.delimiter!, LIMITS.items + 1);
    const held = Array.isArray(supply.value) ? supply.value.length : 0;
    if (held + items.length > LIMITS.items) return filling.report(supply, pastLimit('items'), occurrence);
    for (const item of items) filling.add(supply, type, type.reader, item, occurrence);
  }
}

/** Takes the words of an option with an `arity`: each as an item, or joined for a single value. */
export function takeSeveral(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  const { texts } = occurrence;
  for (const text of type.shape === 'single' ? [texts.join(' ')] : texts)
    filling.add(supply, type, type.reader, text, occurrence);
}

/** A positional that joins several words into one value takes them all at its first. */
export function takeJoined(filling: Filling, type: FieldType, first: Occurrence): void {
  if (filling.has(first.field!)) return;
  const supply = filling.supplyFor(first.field!, first);
  const words = filling.segment.occurrences.filter(({ field, use }) => !use && field === first.field);
  if (words.some(({ isFaulty }) => isFaulty)) supply.isBad = true;
  else filling.add(supply, type, type.reader, words.map(({ attached }) => attached).join(' '), first);
}
