import type { ValueKind } from '../converters/converter';
import type { FieldOutline, JsonValue } from '../outline/outline';
import { inAnyCase, stated, type JsonSchema } from './schema-parts';
import { unicodePattern } from './unicode-pattern';

const DIGITS = '(\\d+(\\.\\d*)?|\\.\\d+)';
const caseless = (pattern: string): string => pattern.replace(/[a-z]/g, inAnyCase);
const TIME_UNIT = caseless('(w|d|h|m|s|ms|(msec|millisecond|sec|second|min|minute|hr|hour|day|week)s?)');
const SIZE_UNIT = '([bB]|[kmgtpKMGTP]([bB]|[iI][bB]?))';

/** The built-in types ignore spaces around a value. */
const text = (pattern: string): JsonSchema => ({ type: 'string', pattern: `^\\s*${pattern}\\s*$` });

const KINDS: Record<ValueKind, JsonSchema> = {
  string: { type: 'string' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  unsigned: { type: 'integer', minimum: 0 },
  bigint: { anyOf: [{ type: 'integer' }, text('[+-]?(\\d+|0[xXoObB][\\da-fA-F]+)')] },
  boolean: { type: 'boolean' },
  date: text('(\\d{4}|[+-]\\d{6})-?\\d\\d-?\\d\\d([Tt ].*\\S)?'),
  url: { type: 'string', pattern: '^\\s*[A-Za-z][A-Za-z\\d+.-]*:' },
  regexp: { type: 'string' },
  duration: { anyOf: [text(`[+-]?(0+(\\.0*)?|(${DIGITS} ?${TIME_UNIT} ?)+)`), { const: 0 }] },
  size: { anyOf: [{ type: 'integer', minimum: 0 }, text(`\\+?${DIGITS} ?${SIZE_UNIT}?`)] },
  path: { type: 'string', minLength: 1 },
  choice: {},
  json: {},
  schema: {},
  custom: { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] },
};

/** A word such as `128` or `true` may be written bare, and then is not a string to an editor. */
function waysToWrite(word: string): JsonValue[] {
  if (word === 'true' || word === 'false') return [word === 'true', word];
  return Number.isFinite(Number(word)) && String(Number(word)) === word ? [Number(word), word] : [word];
}

function numberBounds({ kind, bounds: { minimum, maximum } }: FieldOutline): JsonSchema {
  return stated({ minimum: kind === 'unsigned' ? Math.max(0, minimum ?? 0) : minimum, maximum });
}

function textBounds({ bounds: { minLength, maxLength }, patterns }: FieldOutline): JsonSchema {
  const [pattern, ...more] = patterns.flatMap((source) => unicodePattern(source) ?? []);
  const allOf = more.length > 0 ? more.map((other) => ({ type: 'string', pattern: other })) : undefined;
  return stated({ ...counts('Length', minLength, maxLength), pattern, allOf });
}

/** A schema's counts must be whole numbers, 0 or more. */
export function counts(of: 'Length' | 'Items' | 'Properties', least = 0, most?: number): JsonSchema {
  return stated({
    [`min${of}`]: least > 0 && least < Infinity ? Math.ceil(least) : undefined,
    [`max${of}`]: most === undefined ? undefined : Math.max(0, Math.floor(most)),
  });
}

/** A single value, or one item of a list or map. */
export function itemSchema(field: FieldOutline): JsonSchema {
  const { kind, choices, closed, transformed, unconverted } = field;
  if (unconverted) return {};
  if (closed) return choices.length > 0 ? { enum: choices.flatMap(waysToWrite) } : { not: {} };
  const schema: JsonSchema = { ...KINDS[kind], ...(choices.length > 0 && { examples: choices }) };
  // Constraints see what a transform or converter made, which for other kinds no longer looks as it does in the file.
  if (transformed) return schema;
  if (schema.type === 'number' || schema.type === 'integer') return { ...schema, ...numberBounds(field) };
  return kind === 'string' ? { ...schema, ...textBounds(field) } : schema;
}
