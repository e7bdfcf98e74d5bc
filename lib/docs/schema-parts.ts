import type { JsonValue } from '../outline/outline';

/** A JSON Schema, or a part of one. */
export type JsonSchema = { [keyword: string]: JsonValue };

/** The keywords that have a value. */
export function stated(keywords: Record<string, JsonValue | undefined>): JsonSchema {
  return Object.fromEntries(Object.entries(keywords).filter(([, value]) => value !== undefined)) as JsonSchema;
}

/** One flat list of alternatives, each once. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((one) => (Object.keys(one).join() === 'anyOf' ? (one.anyOf as JsonSchema[]) : [one]));
  const distinct = new Map(flat.map((one) => [JSON.stringify(one), one]));
  if (distinct.has('{}')) return {};
  return distinct.size === 1 ? flat[0]! : { anyOf: [...distinct.values()] };
}

/** A pattern that matches just this text. */
export const literally = (text: string): string => text.replace(/[$()*+./?[\\\]^{|}]/g, '\\$&');

/** The same in any letter case, since a schema's patterns have no flags. */
export function inAnyCase(letter: string): string {
  const upper = letter.toUpperCase();
  return upper === letter || upper.length > letter.length ? literally(letter) : `[${letter}${upper}]`;
}
