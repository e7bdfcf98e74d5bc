import { cwdOf } from '../host/host';
import { DefinitionError } from '../problems/definition-error';
import { usageErrorOf } from '../problems/wording';
import { Pending } from './converter';
import { invalidValue } from './invalid-value';
import { isMapType } from './map-of';
import { keyOfPair } from './pair';
import { readerOf } from './registry';
import type { ValueOf, ValueType } from './value-type';

/**
 * Runs one converter on one text. A list or map type gives a list or map of that one item.
 * @throws UsageError with the code `'invalid-value'`.
 * @example convert('1h30m', duration) // 5400000
 */
export function convert<const Type extends ValueType>(text: string, type: Type): ValueOf<Type> {
  const reader = readerOf(Array.isArray(type) ? type[0] : isMapType(type) ? type.mapOf : type);
  if (!reader)
    throw new DefinitionError('convert was given a type with no converter: register one, or pass a function');
  let key;
  let value;
  try {
    key = isMapType(type) ? keyOfPair(text) : undefined;
    value = reader.parse(key === undefined ? text : text.slice(key.length + 1), { directory: cwdOf({}) });
  } catch (thrown) {
    throw usageErrorOf([invalidValue(thrown, text)]);
  }
  if (value instanceof Pending) {
    value.promise.catch(() => {});
    throw new DefinitionError('convert cannot wait for an async schema: declare a field and use bindAsync');
  }
  if (key !== undefined) return new Map([[key, value]]) as ValueOf<Type>;
  return (Array.isArray(type) ? [value] : value) as ValueOf<Type>;
}
