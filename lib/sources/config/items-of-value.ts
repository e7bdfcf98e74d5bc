import type { ValueKind } from '../../converters/converter';
import { NOTE_KEY, type Entry, type Scalar, type Value } from '../../formats/document';
import { decimalText, parsedValue } from '../../formats/parsed-value';
import { readJsonText } from '../../formats/read-document';
import { invalidFile, type FileRef } from '../../host/read-text';
import { isFlag } from '../../model/fields/field-of';
import type { Field, FieldType } from '../../model/model';
import { Halt } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import { Refusal } from '../../problems/refusal';
import type { Item } from '../supply';

const TAKES_EMPTY_TEXT: readonly ValueKind[] = ['string', 'regexp', 'json', 'choice', 'schema', 'custom'];

const isScalar = (value: Value): value is Scalar => value.kind !== 'list' && value.kind !== 'mapping';

/** `""` is how a format with no `null` leaves a value out, unless the field has a use for it or is to refuse it. */
export function isUnsetFor(field: Field, { shape, reader }: FieldType, value: Value): boolean {
  if (value.kind !== 'string' || value.text !== '' || shape !== 'single') return false;
  return isFlag(field) ? !reader.choices?.includes('') : !TAKES_EMPTY_TEXT.includes(reader.kind);
}

/** In a map `//` is a key like any other, so it may not be repeated as a note may. */
export function entriesOfMap(value: Value, file: FileRef): readonly Entry[] {
  if (value.kind !== 'mapping') throw new Refusal(phrase('expectedMapping'));
  const [first, second] = value.entries.filter(({ key }) => key === NOTE_KEY);
  if (second) throw invalidFile(file, second.line, phrase('repeatedKey', { key: second.key, line: first!.line }));
  return value.entries;
}

function itemOf({ reader, takesText }: FieldType, value: Value, line?: number, key?: string): Item {
  if (reader.adopt || (takesText && !isScalar(value)))
    return { text: isScalar(value) ? value.text : '', parsed: () => parsedValue(value), line, key };
  if (!isScalar(value) || value.kind === 'null') throw new Refusal(phrase('expectedSingle'));
  return { text: value.kind === 'number' && reader.isNumeric ? decimalText(value.text) : value.text, line, key };
}

function itemsOfMap(type: FieldType, entries: readonly Entry[]): Item[] {
  const { holdsLists } = type.pairing!;
  return entries.flatMap(({ key, line, value }) => {
    if (value.kind === 'null' && (holdsLists || !type.reader.adopt)) return [];
    if (!holdsLists || value.kind !== 'list') return itemOf(type, value, line, key);
    return value.items.length > 0
      ? value.items.map((item) => itemOf(type, item, item.line, key))
      : { text: undefined, key };
  });
}

/** The items that a config file's value gives a field. Throws a `Refusal` if it has the wrong shape. */
export function itemsOfValue(field: Field, type: FieldType, value: Value, file: FileRef): Item[] {
  if (type.shape === 'map') return itemsOfMap(type, entriesOfMap(value, file));
  if (type.shape === 'single') {
    if (value.kind !== 'list' || !field.spec.arity || type.reader.adopt) return [itemOf(type, value)];
    return [{ text: value.items.map((item) => itemOf(type, item).text).join(' ') }];
  }
  if (value.kind === 'list') return value.items.map((item) => itemOf(type, item, item.line));
  if (value.kind === 'mapping') throw new Refusal(phrase('expectedList'));
  if (type.delimiter === undefined || value.kind !== 'string') return [itemOf(type, value)];
  return value.text === '' ? [] : value.text.split(type.delimiter).map((text) => ({ text }));
}

/** The items of a variable that holds JSON. What is wrong with it is the variable's problem, and has no line in it. */
export function itemsOfJson(field: Field, type: FieldType, text: string): Item[] {
  const file: FileRef = { kind: 'env', path: '', shown: '' };
  try {
    return itemsOfValue(field, type, readJsonText(text, file)!, file).map((item) => ({ ...item, line: undefined }));
  } catch (thrown) {
    // Being JSON, it can only have a key twice. That key is not shown, since the variable may be a secret.
    const isRepeat = thrown instanceof Halt && thrown.finding.code === 'invalid-file';
    throw isRepeat ? new Refusal(phrase('repeatedJsonKey')) : thrown;
  }
}
