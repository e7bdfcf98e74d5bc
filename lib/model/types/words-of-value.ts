import { formatAnything } from '../../converters/format-anything';
import type { FieldType } from '../model';

/** A value for people to read: one word, or one for each item of a list or map. It never throws. */
export function wordsOfValue({ shape, reader, transforms }: FieldType, value: unknown): string[] {
  const word = (item: unknown): string => {
    try {
      // After a transform, the value is no longer what the converter gave.
      return String(transforms.length > 0 || reader.kind === 'string' ? formatAnything(item) : reader.format(item));
    } catch {
      return formatAnything(item);
    }
  };
  if (value === undefined || value === null) return [];
  if (shape === 'list' && Array.isArray(value)) return value.map(word);
  if (shape === 'map' && value instanceof Map) return [...value].map(([key, item]) => `${key}=${word(item)}`);
  return [word(value)];
}
