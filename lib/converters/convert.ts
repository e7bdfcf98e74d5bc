import { cwdOf } from '../host/host';
import { DefinitionError } from '../problems/definition-error';
import { loadWording } from '../problems/english';
import { Pending } from './converter';
import { invalidValue } from './invalid-value';
import { itemTypeOf } from './item-type';
import { isMapType } from './map-of';
import { pairingOf, splitPair } from './pair';
import { readerOf } from './registry';
import type { ValueOf, ValueType } from './value-type';

function shaped(text: string, type: unknown, read: (text: string) => unknown): unknown {
  if (!isMapType(type)) return Array.isArray(type) ? [read(text)] : read(text);
  const pairing = pairingOf(type);
  const { key, text: own } = splitPair(text, pairing);
  const value = own === undefined ? pairing.implicit : read(own);
  return new Map([[key, pairing.holdsLists ? [value] : value]]);
}

/**
 * Runs one converter on one text. A list or map type gives a list or map of that one item.
 * @throws UsageError with the code `'invalid-value'`.
 * @example convert('1h30m', duration) // 5400000
 */
export function convert<const Type extends ValueType>(text: string, type: Type): ValueOf<Type> {
  const reader = readerOf(itemTypeOf(type));
  if (!reader)
    throw new DefinitionError('convert was given a type with no converter: register one, or pass a function');
  try {
    return shaped(text, type, (own) => {
      const value = reader.parse(own, { directory: cwdOf({}) });
      if (!(value instanceof Pending)) return value;
      throw new DefinitionError('convert cannot wait for an async schema: declare a field and use bindAsync');
    }) as ValueOf<Type>;
  } catch (thrown) {
    throw loadWording().usageErrorOf([invalidValue(thrown, { quoted: text })]);
  }
}
