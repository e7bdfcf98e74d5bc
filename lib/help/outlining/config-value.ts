import type { Reader } from '../../converters/converter';
import type { FieldType } from '../../model/model';
import { wordsOfValue } from '../../model/types/words-of-value';
import type { JsonValue } from '../../outline/outline';

/** Whether the converter can give this item at all. It cannot give the `false` of a `string | false`. */
function canGive(reader: Reader, item: unknown, word: string): boolean {
  if (reader.isClosed) return reader.choices!.includes(word);
  if (reader.kind === 'string') return typeof item === 'string';
  // The program's own code is not run to find out.
  if (reader.kind === 'custom') return true;
  try {
    reader.parse(word, { directory: '.' });
    return true;
  } catch {
    return false;
  }
}

/** One item: as a number or boolean where the converter takes one, else as its word. */
function configItem(type: FieldType, item: unknown): JsonValue | undefined {
  const { reader } = type;
  const [word = ''] = wordsOfValue({ ...type, shape: 'single' }, item);
  if (reader.adopt) {
    try {
      return JSON.parse(JSON.stringify(item));
    } catch {
      return word;
    }
  }
  if (!canGive(reader, item, word)) return undefined;
  if (reader.kind === 'boolean') return item === true;
  return reader.isNumeric && Number.isFinite(Number(word)) && String(Number(word)) === word ? Number(word) : word;
}

function configList(type: FieldType, items: Iterable<unknown>): JsonValue | undefined {
  const written = Array.from(items, (item) => configItem(type, item));
  return written.includes(undefined) ? undefined : (written as JsonValue[]);
}

function configMap(type: FieldType, map: ReadonlyMap<string, unknown>): JsonValue | undefined {
  const written = Array.from(map, ([key, held]) => [
    key,
    type.pairing!.holdsLists ? configList(type, [held].flat()) : configItem(type, held),
  ]);
  return written.some(([, value]) => value === undefined) ? undefined : Object.fromEntries(written);
}

/** A value as a config file would hold it, or nothing if no file gives that value. */
export function configValue(type: FieldType, value: unknown): JsonValue | undefined {
  if (type.transforms.length > 0) return undefined;
  if (type.shape === 'single') return configItem(type, value);
  if (type.shape === 'map') return value instanceof Map ? configMap(type, value) : undefined;
  return Array.isArray(value) || value instanceof Set ? configList(type, value) : undefined;
}
