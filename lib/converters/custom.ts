import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';
import { formatAnything } from './format-anything';
import { isStandardSchema, schemaReader } from './standard-schema';

export function hasParse(type: unknown): type is Converter<unknown> {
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

export function customReader(converter: Converter<unknown>): Reader {
  return {
    kind: 'custom',
    placeholder: converter.placeholder,
    choices: converter.choices,
    parse: (text, { directory }) => checked(converter.parse(text, { directory })),
    format: (value) => (converter.format ? converter.format(value) : formatAnything(value)),
  };
}

/** The reader for a type that is not registered. Only a stated one may be a plain function. */
export function otherReaderOf(type: object, isStated: boolean): Reader | undefined {
  // A schema may also be a function (ArkType) or have a `parse` (zod), so it is looked for first.
  if (isStandardSchema(type)) return schemaReader(type);
  if (hasParse(type)) return customReader(type);
  if (!isStated || typeof type !== 'function' || isClass(type)) return undefined;
  return { kind: 'custom', parse: (text) => checked(type(text)), format: formatAnything };
}
