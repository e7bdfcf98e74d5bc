import type { Field, FieldType } from '../model/model';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Scalar, Value } from '../formats/document';
import { decimalText, parsedValue } from '../formats/parsed-value';
import type { Item } from './taker';

const isScalar = (value: Value): value is Scalar => value.kind !== 'list' && value.kind !== 'mapping';

function itemOf({ reader }: FieldType, value: Value, line?: number, key?: string): Item {
  if (reader.adopt) return { text: isScalar(value) ? value.text : '', parsed: () => parsedValue(value), line, key };
  if (!isScalar(value) || value.kind === 'null') throw new Refusal(phrase('expectedSingle'));
  return { text: value.kind === 'number' && reader.isNumeric ? decimalText(value.text) : value.text, line, key };
}

/** The items that a config file's value gives a field. Throws a `Refusal` if it has the wrong shape. */
export function itemsOfValue(field: Field, type: FieldType, value: Value): Item[] {
  if (type.shape === 'map') {
    if (value.kind !== 'mapping') throw new Refusal(phrase('expectedMapping'));
    const entries = value.entries.filter((entry) => entry.value.kind !== 'null' || type.reader.adopt);
    return entries.map((entry) => itemOf(type, entry.value, entry.line, entry.key));
  }
  if (type.shape === 'single') {
    if (value.kind !== 'list' || !field.spec.arity || type.reader.adopt) return [itemOf(type, value)];
    return [{ text: value.items.map((item) => itemOf(type, item).text).join(' ') }];
  }
  if (value.kind === 'list') return value.items.map((item) => itemOf(type, item, item.line));
  if (value.kind === 'mapping') throw new Refusal(phrase('expectedList'));
  if (type.delimiter === undefined || value.kind !== 'string') return [itemOf(type, value)];
  return value.text === '' ? [] : value.text.split(type.delimiter).map((text) => ({ text }));
}
