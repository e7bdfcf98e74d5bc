import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { kebabCase } from '../syntax/kebab-case';
import { Pending, type ConverterContext, type Reader } from './converter';
import { formatAnything } from './format-anything';

type Values = ReadonlyMap<string, unknown>;

/** A numeric enum also maps each number back to its name, and those entries are no choices. */
function declaredEntries(record: Record<string, unknown>): [string, unknown][] {
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof record[name] === 'number' && String(record[name]) === key;
  return Object.entries(record).filter((entry) => !isReverse(entry));
}

/** An all-string record's values are its words; any other's keys are, in kebab case. */
export function wordsOfRecord(record: object): Map<string, unknown> {
  const entries = declaredEntries(record as Record<string, unknown>);
  const areWords = entries.every(([, value]) => typeof value === 'string');
  return new Map(entries.map(([key, value]) => [areWords ? (value as string) : kebabCase(key), value]));
}

function wordFor(values: Values, value: unknown): string | undefined {
  const plain = (one: unknown): unknown => (one instanceof Date ? one.getTime() : one);
  return [...values.keys()].find((word) => plain(values.get(word)) === plain(value));
}

export function formatChoice(values: Values, type: Reader | undefined, value: unknown): string {
  return wordFor(values, value) ?? (type?.format ?? formatAnything)(value);
}

/** A word that differs from just one choice only in case, or that `type` converts to a choice. */
export function readInexactChoice(
  values: Values,
  type: Reader | undefined,
  text: string,
  context: ConverterContext,
): unknown {
  const words = [...values.keys()];
  const folded = text.toLowerCase();
  const alike = values.has(text) ? [text] : words.filter((word) => word.toLowerCase() === folded);
  if (alike.length === 1) return values.get(alike[0]!);
  const refusal = new Refusal(phrase('expectedChoice', { choices: words }), words);
  if (!type) throw refusal;
  const chosen = (value: unknown): unknown => {
    const word = wordFor(values, value);
    if (word === undefined) throw refusal;
    return values.get(word);
  };
  try {
    const value = type.parse(text, context);
    return value instanceof Pending ? new Pending(value.promise.then(chosen)) : chosen(value);
  } catch {
    throw refusal;
  }
}
