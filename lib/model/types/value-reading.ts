import { booleanReader } from '../../converters/boolean';
import { choiceReader, wordsOfChoices } from '../../converters/choices';
import type { Reader } from '../../converters/converter';
import { unsignedReader } from '../../converters/integer';
import { readerOfClass } from '../../converters/registry';
import { rawReader, stringReader } from '../../converters/text';
import { designTypeOf } from '../../decorators/metadata';
import type { Mistake } from '../../problems/definition-error';
import type { Field, FieldType } from '../model';
import { constantReader, noConverter, statedReading } from './stated-reading';

export type ValueReading = Pick<FieldType, 'shape' | 'reader'>;

/** What can tell a field's type when its spec does not. */
export interface Clues {
  readonly initial: unknown;
  /** The class that class-transformer's `@Type` names. */
  readonly typeDecorator: unknown;
  readonly hasTransform: boolean;
}

const classOf = (value: unknown): unknown => (value as object | null | undefined)?.constructor;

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
  return constantReader(constants);
}

/** A field's shape and converter: by `type`, `choices`, `@Type`, `design:type` or its initializer, in that order. */
export function valueReadingOf(field: Field, clues: Clues): ValueReading | Mistake {
  const takesValues = field.positional || field.options.some(({ role }) => role === 'value');
  if (!takesValues) return { shape: 'single', reader: flagReader(field, clues) };
  return field.spec.type === undefined ? inferredReading(field, clues) : statedReading(field);
}
