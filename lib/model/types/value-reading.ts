import { booleanReader } from '../../converters/boolean';
import { choiceReader, wordsOfChoices } from '../../converters/choices';
import type { Reader } from '../../converters/converter';
import { formatAnything } from '../../converters/format-anything';
import { unsignedReader } from '../../converters/integer';
import { itemTypeOf } from '../../converters/item-type';
import { isMapType } from '../../converters/map-of';
import { readerOf, readerOfClass } from '../../converters/registry';
import { rawReader, stringReader } from '../../converters/text';
import { designTypeOf } from '../../decorators/metadata';
import type { Mistake } from '../../problems/definition-error';
import { isFlag } from '../fields/field-of';
import type { Field } from '../model';
import { keyMistakes } from '../rules/known-keys';
import { MAP_KEYS } from '../rules/spec-keys';

export interface ValueReading {
  readonly shape: 'single' | 'list' | 'set' | 'map';
  readonly reader: Reader;
}

/** What can tell a field's type when its spec does not. */
export interface Clues {
  readonly initial: unknown;
  /** The class that class-transformer's `@Type` names. */
  readonly typeDecorator: unknown;
  readonly hasTransform: boolean;
}

/** One value, as it was written. */
export const AS_TEXT: ValueReading = { shape: 'single', reader: rawReader };

const classOf = (value: unknown): unknown => (value as object | null | undefined)?.constructor;

function noConverter(type: unknown): Mistake {
  if (type === undefined) return { fault: 'has nothing to tell its type by', fix: 'add type, such as type: String' };
  const name = typeof type === 'function' ? type.name : 'a type';
  const fix = 'add a type that reads text: a built-in one, a function, or a class given to registerConverter';
  return { fault: `holds ${name}, which has no converter`, fix: type === Map ? 'add type: mapOf(String)' : fix };
}

function statedReading({ spec }: Field): ValueReading | Mistake {
  const { type, choices } = spec;
  const shape = Array.isArray(type) ? 'list' : isMapType(type) ? 'map' : 'single';
  const held = isMapType(type) ? type.mapOf : type;
  if (Array.isArray(held) && held.length !== 1)
    return { fault: 'has a list type that is not [T]', fix: 'name one type' };
  if (shape === 'single' && (spec.delimiter || spec.tail))
    return { fault: `has ${spec.tail ? 'tail' : 'delimiter'}, but its type is not a list`, fix: 'write type: [T]' };
  const [mistake] = isMapType(type) ? keyMistakes(type.options ?? {}, MAP_KEYS, 'mapOf()') : [];
  if (mistake) return mistake;
  const reader = readerOf(itemTypeOf(type));
  if (!reader) return noConverter(itemTypeOf(type));
  return { shape, reader: choices ? choiceReader(wordsOfChoices(choices), reader) : reader };
}

/** `@Type` names the items of a `Set` or a `Map`. Beside a transform, a `Set` is that transform's to make. */
function collectionAround(annotation: unknown, { initial, hasTransform }: Clues): 'set' | 'map' | undefined {
  if (initial instanceof Map) return 'map';
  if (hasTransform) return undefined;
  if (initial instanceof Set || annotation === Set) return 'set';
  return annotation === Map ? 'map' : undefined;
}

function inferredReading({ spec, isMethod, declarer, member }: Field, clues: Clues): ValueReading | Mistake {
  const { initial, typeDecorator, hasTransform } = clues;
  const annotation = isMethod ? undefined : designTypeOf(declarer.prototype, member);
  const isList = !!(spec.arity ?? spec.delimiter ?? spec.tail) || Array.isArray(initial) || annotation === Array;
  const hasItemType = !!typeDecorator && typeDecorator !== Array;
  const shape = (hasItemType && collectionAround(annotation, clues)) || (isList ? 'list' : 'single');
  if (spec.choices) return { shape, reader: choiceReader(wordsOfChoices(spec.choices)) };
  const named = hasItemType ? readerOfClass(typeDecorator) : undefined;
  if (named) return { shape, reader: named };
  if (hasTransform) return AS_TEXT;
  if (hasItemType || initial instanceof Map) return noConverter(hasItemType ? typeDecorator : Map);
  if (isList || isMethod) {
    const itemClass = classOf((initial as unknown[] | undefined)?.[0]);
    const reader = itemClass ? readerOfClass(itemClass) : stringReader;
    return reader ? { shape, reader } : noConverter(itemClass);
  }
  const reader = readerOfClass(annotation) ?? readerOfClass(classOf(initial));
  if (reader) return { shape, reader };
  return noConverter(
    classOf(initial) ?? (typeof annotation === 'function' && annotation !== Object ? annotation : undefined),
  );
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
  // The entries are read by their own model.
  if (field.entries) return { shape: field.entries.shape, reader: stringReader };
  if (isFlag(field)) return { shape: 'single', reader: flagReader(field, clues) };
  return field.spec.type === undefined ? inferredReading(field, clues) : statedReading(field);
}
