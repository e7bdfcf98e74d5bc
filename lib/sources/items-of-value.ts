import type { Field, FieldType } from '../model/model';
import type { Origin } from '../model/origin';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Scalar, Value } from './formats/document';
import { decimalText, parsedValue } from './parsed-value';
import type { Item } from './taker';

const isScalar = (value: Value): value is Scalar => value.kind !== 'list' && value.kind !== 'mapping';

function itemOf({ reader }: FieldType, value: Value, origin: Origin, key?: string): Item {
  if (reader.adopt) return { text: isScalar(value) ? value.text : '', parsed: () => parsedValue(value), origin, key };
  if (!isScalar(value) || value.kind === 'null') throw new Refusal(phrase('expectedSingle'));
  return { text: value.kind === 'number' && reader.isNumeric ? decimalText(value.text) : value.text, origin, key };
}

/** The items that a config file's value gives a field. Throws a `Refusal` if it has the wrong shape. */
export function itemsOfValue(field: Field, type: FieldType, value: Value, origin: Origin): Item[] {
  let latest = origin;
  const on = (line: number): Origin =>
    line === latest.source?.line ? latest : (latest = { ...origin, source: { ...origin.source!, line } });

  if (type.shape === 'map') {
    if (value.kind !== 'mapping') throw new Refusal(phrase('expectedMapping'));
    const entries = value.entries.filter((entry) => entry.value.kind !== 'null' || type.reader.adopt);
    return entries.map((entry) => itemOf(type, entry.value, on(entry.line), entry.key));
  }
  if (type.shape === 'single') {
    if (value.kind !== 'list' || !field.spec.arity || type.reader.adopt) return [itemOf(type, value, origin)];
    return [{ text: value.items.map((item) => itemOf(type, item, origin).text).join(' ') }];
  }
  if (value.kind === 'list') return value.items.map((item) => itemOf(type, item, on(item.line)));
  if (value.kind === 'mapping') throw new Refusal(phrase('expectedList'));
  if (type.delimiter === undefined || value.kind !== 'string') return [itemOf(type, value, origin)];
  return value.text === '' ? [] : value.text.split(type.delimiter).map((text) => ({ text }));
}
