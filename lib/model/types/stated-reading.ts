import { choiceReader, wordsOfChoices } from '../../converters/choices';
import type { Reader } from '../../converters/converter';
import { formatAnything } from '../../converters/format-anything';
import { isMapType } from '../../converters/map-of';
import { readerOf } from '../../converters/registry';
import type { Mistake } from '../../problems/definition-error';
import type { Field } from '../model';
import type { ValueReading } from './value-reading';

export function noConverter(type: unknown): Mistake {
  if (type === undefined) return { fault: 'has nothing to tell its type by', fix: 'add type, such as type: String' };
  const name = typeof type === 'function' ? type.name : 'a type';
  const fix = 'add a type that reads text: a built-in one, a function, or a class given to registerConverter';
  return { fault: `holds ${name}, which has no converter`, fix: type === Map ? 'add type: mapOf(String)' : fix };
}

export function statedReading({ spec }: Field): ValueReading | Mistake {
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

/** Reads one of the constants of a field's `value` flags. */
export function constantReader(constants: readonly unknown[]): Reader {
  return choiceReader(new Map(constants.map((constant) => [formatAnything(constant), constant])));
}
