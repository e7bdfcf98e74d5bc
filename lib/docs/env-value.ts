import { parseDotenv } from '../formats/dotenv';
import type { FieldOutline, JsonValue } from '../outline/outline';
import { escapeControls } from '../problems/echo';
import { portableDefault, withoutReferences } from './portable-default';

const NEEDS_NO_QUOTES = /^[\w%+,./:=@-]*$/;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

function isJsonCollection(text: string): boolean {
  try {
    return /^[[{]/.test(text) && !!JSON.parse(text);
  } catch {
    return false;
  }
}

/** Whether a map's words name each of its keys: one that has the separator in it, or an empty list, is lost in them. */
function keepsKeys({ separator }: FieldOutline, value: JsonValue): boolean {
  const isKept = ([key, held]: [string, unknown]): boolean =>
    key !== '' && !key.includes(separator!) && !(Array.isArray(held) && held.length === 0);
  return separator === undefined || Object.entries(value!).every(isKept);
}

/** What a variable must hold to give the field its default. */
function variableText(field: FieldOutline): string | undefined {
  const initial = portableDefault(field);
  if (!initial) return undefined;
  const { shape, delimiter } = field;
  const text = initial.words.join(delimiter ?? ',');
  if (shape === 'single') return text;
  const isOneItem = (word: string): boolean => word !== '' && word.trim() === word && !word.includes(delimiter ?? ',');
  const splitsBack = initial.words.every(isOneItem) && keepsKeys(field, initial.value);
  if (delimiter !== undefined) return splitsBack ? text : undefined;
  return splitsBack && !isJsonCollection(text) ? text : JSON.stringify(initial.value);
}

function readsAs(written: string, text: string): boolean {
  const { assignments } = parseDotenv(`X=${written}`, { kind: 'env', path: '', shown: '' });
  return assignments[0]?.value === text;
}

function quoted(text: string, expands: boolean): string | undefined {
  if (NEEDS_NO_QUOTES.test(text)) return text;
  // Within single quotes, neither a backslash nor `${` means anything.
  if (/["$\\]/.test(text) && !/['\n\r]/.test(text)) return `'${text}'`;
  const inside = expands ? withoutReferences(text) : text;
  const written = `"${inside.replace(/[\n\r"\\]/g, (special) => ESCAPES[special]!)}"`;
  // After a drive's letter, an escape would be taken for the start of a Windows path.
  return readsAs(written, inside) ? written : undefined;
}

/** A field's default as an env file holds it on one line, or nothing if it would not be read back the same. */
export function envValueOf(field: FieldOutline, expands: boolean): string | undefined {
  const text = variableText(field);
  const written = text === undefined ? undefined : quoted(text, expands);
  return written !== undefined && escapeControls(written) === written ? written : undefined;
}
