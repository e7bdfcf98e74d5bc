import { formatAnything } from '../../converters/format-anything';
import type { FieldType } from '../model';

/** A value for people to read: one word, or one for each item of a list or map. It never throws. */
export function wordsOfValue({ shape, reader, transforms, pairing }: FieldType, value: unknown): string[] {
  const word = (item: unknown): string => {
    try {
      // After a transform, the value is no longer what the converter gave.
      return String(transforms.length > 0 || reader.kind === 'string' ? formatAnything(item) : reader.format(item));
    } catch {
      return formatAnything(item);
    }
  };
  if (value === undefined || value === null) return [];
  if (shape === 'list' && (Array.isArray(value) || value instanceof Set)) return Array.from(value, word);
  if (!pairing || shape !== 'map' || !(value instanceof Map)) return [word(value)];
  const { separator, implicit, holdsLists } = pairing;
  const pair = (key: string, item: unknown): string =>
    implicit !== undefined && item === implicit ? key : key + separator + word(item);
  return [...value].flatMap(([key, held]) => (holdsLists ? [held].flat() : [held]).map((item) => pair(key, item)));
}
