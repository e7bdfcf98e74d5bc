import type { Value } from '../conversion/value';
import { Pending } from '../converters/converter';
import { formatAnything } from '../converters/format-anything';
import { splitPair } from '../converters/pair';
import { builtin } from '../host/builtin';
import type { Field, FieldType } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';

/** A field with the value that it has now. */
export interface Held {
  readonly field: Field;
  readonly type: FieldType;
  readonly value: unknown;
  /** What the bind put there, if the instance came from one. */
  readonly supply: Value | undefined;
}

export function inexpressible({ name, holder }: Field): TypeError {
  return new TypeError(
    `no command line gives '${name}' of ${holder.target.name} its value; a converter may need a format`,
  );
}

/** Deep equality cannot see private state, such as a `URL`'s, so the texts must agree too. */
export function isEqual(type: FieldType, one: unknown, other: unknown): boolean {
  const { isDeepStrictEqual } = builtin('util');
  return (
    isDeepStrictEqual(one, other) &&
    (type.reader.kind === 'json' || isDeepStrictEqual(wordsOfValue(type, one), wordsOfValue(type, other)))
  );
}

function readsBack({ field, type, value }: Held, texts: readonly string[], directory: string): boolean {
  const { shape, reader, transforms } = type;
  let isUnknown = false;
  const parse = (text: string): unknown => {
    const item = reader.parse(text, { directory });
    if (item instanceof Pending) item.promise.catch(() => {});
    isUnknown ||= item instanceof Pending;
    return item;
  };
  const entryOf = (text: string): [string, unknown] => {
    const [key, own] = splitPair(text, type.pairing!);
    return [key, own === undefined ? type.pairing!.implicit : parse(own)];
  };
  try {
    if (shape === 'single' && texts.length !== 1) return false;
    const read = shape === 'map' ? new Map(texts.map(entryOf)) : shape === 'list' ? texts.map(parse) : parse(texts[0]!);
    // An async schema cannot be waited for here, so its texts are taken on trust.
    return (
      isUnknown ||
      isEqual(
        type,
        value,
        transforms.reduce((item, transform) => transform(item, field.member, { [field.member]: read }), read),
      )
    );
  } catch {
    return false;
  }
}

/** Texts, one for each item, that convert back to the value: its formatted form, or else what it was read from. */
export function itemTexts(held: Held, directory: string): string[] | undefined {
  const { type, value, supply } = held;
  const formatted = value === null ? [formatAnything(value)] : wordsOfValue(type, value);
  const traced = (supply?.traces ?? []).flatMap(({ quote }) => quote?.quoted ?? []);
  const isAsBound =
    type.reader.kind === 'schema' && traced.length > 0 && supply?.value === value && !traced.includes('');
  return (isAsBound ? [traced, formatted] : [formatted, traced]).find((texts) => readsBack(held, texts, directory));
}

/** Joins or splits items into the words of one occurrence or more, by `delimiter` and `arity`. */
export function wordsOfItems(
  { shape, delimiter }: FieldType,
  items: readonly string[],
  min: number,
  max: number,
): string[] | undefined {
  if (shape === 'single') {
    const words = max > 1 ? items[0]!.split(' ') : [...items];
    if (words.length > max && max > 1) words.push(words.splice(max - 1).join(' '));
    return words.length >= min ? words : undefined;
  }
  if (delimiter === undefined) return [...items];
  const joined = items.join(delimiter);
  const splitsBack =
    items.length === 0 || (joined !== '' && builtin('util').isDeepStrictEqual(joined.split(delimiter), items));
  // An empty word gives no items, so it pads an occurrence that needs more words.
  return splitsBack ? [joined, ...Array<string>(Math.max(min - 1, 0)).fill('')] : undefined;
}
