import { DefinitionError } from '../problems/definition-error';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { booleanReader } from './boolean';
import { byteSizeReader } from './byte-size';
import type { Converter, Reader } from './converter';
import { dateReader } from './date';
import { durationReader } from './duration';
import { filePathReader } from './file-path';
import { formatAnything } from './format-anything';
import { bigIntReader, integerReader, unsignedReader } from './integer';
import { jsonReader } from './json';
import { numberReader } from './number';
import { regExpReader } from './regexp';
import { isStandardSchema, schemaReader } from './standard-schema';
import { rawReader, stringReader } from './text';
import { urlReader } from './url';
import type { Class } from './value-type';

const readers = new WeakMap<object, Reader>([
  [String, stringReader],
  [Number, numberReader],
  [Boolean, booleanReader],
  [BigInt, bigIntReader],
  [Date, dateReader],
  [RegExp, regExpReader],
  [URL, urlReader],
]);
for (const reader of [
  integerReader,
  unsignedReader,
  jsonReader,
  durationReader,
  byteSizeReader,
  filePathReader,
  rawReader,
]) {
  readers.set(reader, reader);
}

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

function hasParse(type: unknown): type is Converter<unknown> {
  return typeof (type as Partial<Converter<unknown>> | undefined)?.parse === 'function';
}

/** Classes and built-in constructors have a `prototype` that cannot be replaced; functions do not. */
function isClass(type: object): boolean {
  return Object.getOwnPropertyDescriptor(type, 'prototype')?.writable === false;
}

function checked(value: unknown): unknown {
  if (Number.isNaN(value)) throw new Refusal(phrase('expectedNumber'));
  if (value instanceof Date && Number.isNaN(value.getTime())) throw new Refusal(phrase('expectedDate'));
  return value;
}

function customReader(converter: Converter<unknown>): Reader {
  return {
    kind: 'custom',
    placeholder: converter.placeholder,
    choices: converter.choices,
    parse: (text, { directory }) => checked(converter.parse(text, { directory })),
    format: (value) => (converter.format ? converter.format(value) : formatAnything(value)),
  };
}

/** The reader for a class that was found, not stated: in an annotation, an initializer or `@Type`. */
export function readerOfClass(type: unknown): Reader | undefined {
  if (typeof type !== 'function') return undefined;
  return readers.get(type) ?? (hasParse(type) ? customReader(type) : undefined);
}

/** The reader for a stated `type`, or `undefined` if it is nothing that can read text. */
export function readerOf(type: unknown): Reader | undefined {
  if (typeof type !== 'function' && (typeof type !== 'object' || type === null)) return undefined;
  const known = readers.get(type);
  if (known) return known;
  // A schema may also be a function (ArkType) or have a `parse` (zod), so it is looked for first.
  if (isStandardSchema(type)) return schemaReader(type);
  if (hasParse(type)) return customReader(type);
  if (typeof type !== 'function' || isClass(type)) return undefined;
  return { kind: 'custom', parse: (text) => checked(type(text)), format: formatAnything };
}
