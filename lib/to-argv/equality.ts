import { builtin } from '../host/builtin';
import type { FieldType } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { orFallback, type Held } from './survey';

/** Deep equality cannot see private state, such as a `URL`'s, so the texts must agree too. */
export function isEqual(type: FieldType, one: unknown, other: unknown): boolean {
  const { isDeepStrictEqual } = builtin('util');
  if (Object.is(one, other)) return true;
  return (
    isDeepStrictEqual(one, other) &&
    (type.reader.kind === 'json' || isDeepStrictEqual(wordsOfValue(type, one), wordsOfValue(type, other)))
  );
}

/** Whether the program has left a field as the bind filled it. */
export function isAsBound({ type, value, given, initial }: Held): boolean {
  return isEqual(type, value, given ? orFallback(given.value, type) : initial);
}

/** Whether the program's own converter gave something that has neither properties nor a text to compare it by. */
export function isInscrutable({ type, value }: Held): boolean {
  return (type.reader.kind === 'custom' || type.transforms.length > 0) && wordsOfValue(type, value).includes('{}');
}
