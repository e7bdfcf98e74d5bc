import { formatAnything } from '../converters/format-anything';
import type { Pairing } from '../converters/pair';
import { typeIn, type Sheet } from '../model/form';
import type { FieldType, Holder } from '../model/model';
import type { Item } from '../sources/supply';
import { entrySheetsIn, type EntrySheets } from './entry-sheets';
import type { Trace, Value } from './value';

/** An item as it was written, and a map's key where that stood apart from it. */
type Written = readonly [item: unknown, key: string | undefined];

/** Its text, or a config file's list or mapping, which has none. */
function writtenItem({ text, parsed, key }: Item): Written {
  try {
    return [parsed && text === '' ? parsed() : text, key];
  } catch {
    // Its field has a problem for that.
    return [undefined, key];
  }
}

/** A constant has no text of its own, so it gets the one that would give it. */
function writtenWord({ quote, item, key }: Trace): Written {
  return quote ? [quote.quoted, undefined] : [typeof item === 'object' ? item : formatAnything(item), key];
}

function writtenPair(word: string, { separator, implicit }: Pairing): Written {
  const at = word.indexOf(separator);
  return at < 0 ? [formatAnything(implicit ?? ''), word] : [word.slice(at + separator.length), word.slice(0, at)];
}

function writtenMap(items: readonly Written[], pairing: Pairing): object {
  const map = new Map<string | undefined, unknown>();
  for (const one of items) {
    const [item, key] = one[1] === undefined ? writtenPair(String(one[0]), pairing) : one;
    if (!pairing.holdsLists) map.set(key, item);
    else if (map.has(key)) (map.get(key) as unknown[]).push(item);
    else map.set(key, item === undefined ? [] : [item]);
  }
  return Object.fromEntries(map);
}

function written({ traces = [], kind, value, supply }: Value, { shape, pairing }: FieldType): unknown {
  if (kind === 'negated' || supply?.kind === 'value') return value;
  const items = supply?.kind === 'items' ? supply.items.map(writtenItem) : traces.map(writtenWord);
  if (pairing) return writtenMap(items, pairing);
  return shape === 'single' ? items[0]?.[0] : items.map(([item]) => item);
}

/** What class-transformer calls `obj`: by member, what was supplied to one instance, before any conversion. */
export class Supplied {
  /** By each holder's slot. */
  private readonly known = new Map<Sheet<Value>, Record<string, unknown>[]>();
  private readonly entriesOf: EntrySheets;

  constructor(sheets: readonly Sheet<Value>[]) {
    this.entriesOf = entrySheetsIn(sheets);
  }

  to(sheet: Sheet<Value>, { slot }: Pick<Holder, 'slot'>): object {
    if (!this.known.has(sheet)) this.known.set(sheet, this.toHoldersOf(sheet));
    return this.known.get(sheet)![slot]!;
  }

  private toHoldersOf({ form, cells }: Sheet<Value>): Record<string, unknown>[] {
    const { holders } = form.model;
    const objects = holders.map((): Record<string, unknown> => ({}));
    for (const value of cells) {
      if (!value?.supply || value.supply.kind === 'fault') continue;
      const { field } = value;
      objects[field.holder.slot]![field.member] = field.entries
        ? this.toEntries(this.entriesOf(form, field), field.entries.shape)
        : written(value, typeIn(form, field));
    }
    for (const { parent, member, slot } of holders.toReversed()) {
      if (parent && Object.keys(objects[slot]!).length > 0) objects[parent.slot]![member] = objects[slot];
    }
    return objects;
  }

  private toEntries(entries: ReadonlyMap<string, Sheet<Value>>, shape: 'list' | 'map'): object {
    const pairs = [...entries].map(([key, sheet]) => [key, this.to(sheet, { slot: 0 })] as const);
    return shape === 'list' ? pairs.map(([, supplied]) => supplied) : Object.fromEntries(pairs);
  }
}
