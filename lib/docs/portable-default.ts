import { withTilde } from '../help/home-folder';
import type { FieldOutline, JsonValue } from '../outline/outline';

/** A default as a file would hold it, and as words. */
export interface PortableDefault {
  readonly value: JsonValue;
  readonly words: readonly string[];
}

/** Changes each text in a value, and leaves keys as they are. */
export function mapTexts(value: JsonValue, change: (text: string) => string): JsonValue {
  return JSON.parse(JSON.stringify(value), (_, part) => (typeof part === 'string' ? change(part) : part));
}

/** What gives this text where variables are expanded. */
export const withoutReferences = (text: string): string => text.replaceAll('${', () => '$${');

/** The default, if it can be written so that it means the same on any machine. */
export function portableDefault(field: FieldOutline): PortableDefault | undefined {
  const { defaultValue: value, default: words = [], defaultText, kind } = field;
  if (value === undefined || defaultText !== undefined) return undefined;
  if (words.every((word) => withTilde(word) === word)) return { value, words };
  // Only `filePath` reads `~` as the home folder.
  return kind === 'path' ? { value: mapTexts(value, withTilde), words: words.map(withTilde) } : undefined;
}
