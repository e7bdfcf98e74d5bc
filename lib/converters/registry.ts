import { processWide } from '../host/process-wide';
import { DefinitionError } from '../problems/definition-error';
import { booleanReader } from './boolean';
import { byteSizeReader } from './byte-size';
import type { Converter, Reader } from './converter';
import { customReader, hasParse, otherReaderOf } from './custom';
import { dateReader } from './date';
import { durationReader } from './duration';
import { filePathReader } from './file-path';
import { bigIntReader, integerReader, unsignedReader } from './integer';
import { jsonReader } from './json';
import { numberReader } from './number';
import { regExpReader } from './regexp';
import { rawReader, stringReader } from './text';
import { urlReader } from './url';
import type { Class } from './value-type';

const readers = processWide(
  'readers',
  new WeakMap<object, Reader>([
    [String, stringReader],
    [Number, numberReader],
    [Boolean, booleanReader],
    [BigInt, bigIntReader],
    [Date, dateReader],
    [RegExp, regExpReader],
    [URL, urlReader],
  ]),
);

// These are exported as converters, and must not be taken for a program's own.
[integerReader, unsignedReader, jsonReader, durationReader, byteSizeReader, filePathReader, rawReader].forEach(
  (reader) => readers.set(reader, reader),
);

/**
 * Says how to read a class from text, wherever it appears: as `type`, in `@Type`, as an annotation or an initializer.
 * Call it before the first bind that needs it.
 * @throws DefinitionError if the converter has no `parse`.
 * @example registerConverter(Money, { parse: (text) => new Money(text), format: (money) => money.toString() });
 */
export function registerConverter<T>(target: Class<T>, converter: Converter<T>): void {
  if (typeof target !== 'function' || !hasParse(converter)) {
    throw new DefinitionError('registerConverter needs a class and a converter: pass (Class, { parse: (text) => … })');
  }
  readers.set(target, customReader(converter));
}

/** The reader for a class that was found, not stated: in an annotation, an initializer or `@Type`. */
export function readerOfClass(type: unknown): Reader | undefined {
  if (typeof type !== 'function' || type === Object) return undefined;
  return readers.get(type) ?? otherReaderOf(type, false);
}

/** The reader for a stated `type`, or `undefined` if it is nothing that can read text. */
export function readerOf(type: unknown): Reader | undefined {
  if (typeof type !== 'function' && (typeof type !== 'object' || type === null)) return undefined;
  return readers.get(type) ?? otherReaderOf(type, true);
}
