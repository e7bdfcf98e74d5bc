import { booleanReader } from '../converters/boolean';
import { choiceReader, wordsOfChoices } from '../converters/choices';
import type { Reader } from '../converters/converter';
import { formatAnything } from '../converters/format-anything';
import { unsignedReader } from '../converters/integer';
import { isMapType } from '../converters/map-of';
import { readerOf, readerOfClass } from '../converters/registry';
import { rawReader, stringReader } from '../converters/text';
import { designTypeOf } from '../decorators/metadata';
import type { Mistake } from '../problems/definition-error';
import type { Field, FieldType } from './model';

export type ValueReading = Pick<FieldType, 'shape' | 'reader'>;

/** What can tell a field's type when its spec does not. */
export interface Clues {
  readonly initial: unknown;
  /** The class that class-transformer's `@Type` names. */
  readonly typeDecorator: unknown;
  readonly hasTransform: boolean;
}

const classOf = (value: unknown): unknown => (value as object | null | undefined)?.constructor;

function noConverter(type: unknown): Mistake {
  const name = typeof type === 'function' ? type.name : 'a type';
  const fix = 'add a type that reads text: a built-in one, a function, or a class given to registerConverter';
  return { fault: `holds ${name}, which has no converter`, fix: type === Map ? 'add type: mapOf(String)' : fix };
}

function statedReading({ spec }: Field): ValueReading | Mistake {
  const { type, choices } = spec;
  const shape = Array.isArray(type) ? 'list' : isMapType(type) ? 'map' : 'single';
  if (Array.isArray(type) && type.length !== 1)
    return { fault: 'has a list type that is not [T]', fix: 'name one type' };
  if (shape === 'single' && (spec.delimiter || spec.tail)) {
    return { fault: `has ${spec.tail ? 'tail' : 'delimiter'}, but its type is not a list`, fix: 'write type: [T]' };
  }
  const item: unknown = Array.isArray(type) ? type[0] : isMapType(type) ? type.mapOf : type;
  const reader = readerOf(item);
  if (!reader) return noConverter(item);
  return { shape, reader: choices ? choiceReader(wordsOfChoices(choices), reader) : reader };
}

function inferredReading(field: Field, { initial, typeDecorator, hasTransform }: Clues): ValueReading | Mistake {
  const { spec, isMethod } = field;
  const annotation = isMethod ? undefined : designTypeOf(field.declarer.prototype, field.member);
  const isList = !!(spec.arity ?? spec.delimiter ?? spec.tail) || Array.isArray(initial) || annotation === Array;
  const shape = isList ? 'list' : 'single';
  if (spec.choices) return { shape, reader: choiceReader(wordsOfChoices(spec.choices)) };
  if (typeDecorator && typeDecorator !== Array) {
    const reader = readerOfClass(typeDecorator);
    return reader ? { shape: initial instanceof Map ? 'map' : shape, reader } : noConverter(typeDecorator);
  }
  if (hasTransform) return { shape: 'single', reader: rawReader };
  if (initial instanceof Map) return noConverter(Map);
  if (isList || isMethod) {
    const itemClass = classOf((initial as unknown[] | undefined)?.[0]);
    const reader = itemClass ? readerOfClass(itemClass) : stringReader;
    return reader ? { shape, reader } : noConverter(itemClass);
  }
  const reader = readerOfClass(annotation) ?? readerOfClass(classOf(initial));
  if (reader) return { shape, reader };
  const known =
    classOf(initial) ?? (typeof annotation === 'function' && annotation !== Object ? annotation : undefined);
  return known
    ? noConverter(known)
    : { fault: 'has nothing to tell its type by', fix: 'add type, such as type: String' };
}

/** How a variable or a config file gives the value of a field that has only flags. */
function flagReader({ options }: Field, { hasTransform, typeDecorator }: Clues): Reader {
  if (options.some(({ role }) => role === 'count')) return unsignedReader;
  const constants = options.filter(({ role }) => role === 'constant').map(({ spec }) => spec.value);
  if (constants.length === 0 && hasTransform && !typeDecorator) return rawReader;
  if (constants.every((constant) => typeof constant === 'boolean')) return booleanReader;
  return choiceReader(new Map(constants.map((constant) => [formatAnything(constant), constant])));
}

/** A field's shape and converter: by `type`, `choices`, `@Type`, `design:type` or its initializer, in that order. */
export function valueReadingOf(field: Field, clues: Clues): ValueReading | Mistake {
  const takesValues = field.positional || field.options.some(({ role }) => role === 'value');
  if (!takesValues) return { shape: 'single', reader: flagReader(field, clues) };
  return field.spec.type === undefined ? inferredReading(field, clues) : statedReading(field);
}
