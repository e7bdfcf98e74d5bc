import type { ValueKind } from '../converters/converter';
import type { FieldOutline, JsonValue } from '../outline/outline';

/** A JSON Schema, or a part of one. */
export type JsonSchema = { [keyword: string]: JsonValue };

const DIGITS = '(\\d+(\\.\\d*)?|\\.\\d+)';
const text = (pattern: string): JsonSchema => ({ type: 'string', pattern });

const KINDS: Record<ValueKind, JsonSchema> = {
  string: { type: 'string' },
  number: { type: 'number' },
  integer: { type: 'integer' },
  unsigned: { type: 'integer', minimum: 0 },
  bigint: { anyOf: [{ type: 'integer' }, text('^[+-]?\\d+$')] },
  boolean: { type: 'boolean' },
  date: text('^(\\d{4}|[+-]\\d{6})-?\\d\\d-?\\d\\d([Tt ].+)?$'),
  url: text('^[A-Za-z][A-Za-z\\d+.-]*:'),
  regexp: { type: 'string' },
  duration: { anyOf: [text(`^[+-]?(0|(${DIGITS} ?([mM][sS]|[wdhmsWDHMS]) ?)+)$`), { const: 0 }] },
  size: { anyOf: [{ type: 'integer', minimum: 0 }, text(`^${DIGITS} ?([bB]|[kmgtpKMGTP]([bB]|[iI][bB]?))?$`)] },
  path: { type: 'string', minLength: 1 },
  choice: {},
  json: {},
  schema: {},
  custom: { anyOf: [{ type: 'string' }, { type: 'number' }, { type: 'boolean' }] },
};

function stated(keywords: Record<string, JsonValue | undefined>): JsonSchema {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)) as JsonSchema;
}

/** A word such as `128` or `true` may be written bare, and then is not a string to an editor. */
function waysToWrite(word: string): JsonValue[] {
  if (word === 'true' || word === 'false') return [word === 'true', word];
  return Number.isFinite(Number(word)) && String(Number(word)) === word ? [Number(word), word] : [word];
}

function itemSchema({ kind, choices, closed, bounds }: FieldOutline): JsonSchema {
  if (closed) return { enum: choices.flatMap(waysToWrite) };
  const schema: JsonSchema = { ...KINDS[kind], ...(choices.length > 0 && { examples: choices }) };
  const { minimum, maximum, minLength, maxLength, pattern } = bounds;
  // Other kinds are checked after conversion, when they no longer look as they do in the file.
  if (schema.type === 'number' || schema.type === 'integer') return { ...schema, ...stated({ minimum, maximum }) };
  return kind === 'string' ? { ...schema, ...stated({ minLength, maxLength, pattern }) } : schema;
}

function shapeSchema(field: FieldOutline): JsonSchema {
  const { shape, bounds, arity, delimiter } = field;
  const item = itemSchema(field);
  if (shape === 'single') return arity ? { anyOf: [item, { type: 'array' }] } : item;
  const least = Math.max(bounds.minItems ?? 0, arity?.min ?? 0) || undefined;
  if (shape === 'map')
    return stated({ type: 'object', additionalProperties: item, minProperties: least, maxProperties: bounds.maxItems });
  const array = stated({ type: 'array', items: item, minItems: least, maxItems: bounds.maxItems });
  const scalars = [...((least ?? 0) > 1 ? [] : [item]), ...(delimiter ? [{ type: 'string' }] : [])];
  return scalars.length > 0 ? { anyOf: [array, ...scalars] } : array;
}

export function fieldSchema(field: FieldOutline): JsonSchema {
  return { ...stated({ description: field.description, default: field.defaultValue }), ...shapeSchema(field) };
}
