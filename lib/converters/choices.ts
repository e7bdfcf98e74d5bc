import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { kebabCase } from '../syntax/kebab-case';
import { Pending, type Reader } from './converter';
import { formatAnything } from './format-anything';

/** An array of strings or numbers, an enum, or a record from names to values. */
export type Choices = readonly (string | number)[] | object;

/** The value that a field gets from some `choices`. */
export type ChoiceOf<C> = C extends readonly (infer Item)[] ? Item : C[keyof C & string];

/** A numeric enum also maps each number back to its name, and those entries are no choices. */
function declaredEntries(record: Record<string, unknown>): [string, unknown][] {
  const isReverse = ([key, name]: [string, unknown]): boolean =>
    typeof name === 'string' && typeof record[name] === 'number' && String(record[name]) === key;
  return Object.entries(record).filter((entry) => !isReverse(entry));
}

/** Each word with the value that it gives. */
export function wordsOfChoices(choices: Choices): Map<string, unknown> {
  if (Array.isArray(choices)) return new Map(choices.map((value) => [String(value), value]));
  const entries = declaredEntries(choices as Record<string, unknown>);
  const areWords = entries.every(([, value]) => typeof value === 'string');
  return new Map(entries.map(([key, value]) => [areWords ? (value as string) : kebabCase(key), value]));
}

const plain = (value: unknown): unknown => (value instanceof Date ? value.getTime() : value);

/** Takes one of the words; with `type`, also any other word that converts to one of the values. */
export function choiceReader(values: ReadonlyMap<string, unknown>, type?: Reader): Reader {
  const words = [...values.keys()];
  const refusal = (): Refusal => new Refusal(phrase('expectedChoice', { choices: words }), words);
  const wordFor = (value: unknown): string | undefined =>
    words.find((word) => plain(values.get(word)) === plain(value));
  const chosen = (value: unknown): unknown => {
    const word = wordFor(value);
    if (word === undefined) throw refusal();
    return values.get(word);
  };
  return {
    kind: 'choice',
    choices: words,
    isClosed: true,
    isNumeric: type?.isNumeric ?? words.every((word) => values.get(word) === Number(word)),
    placeholder: type?.kind === 'string' ? undefined : type?.placeholder,
    format: (value) => wordFor(value) ?? (type?.format ?? formatAnything)(value),
    parse(text, context) {
      const exact = values.get(text);
      if (exact !== undefined || values.has(text)) return exact;
      const folded = text.toLowerCase();
      const alike = words.filter((word) => word.toLowerCase() === folded);
      if (alike.length === 1) return values.get(alike[0]!);
      if (!type) throw refusal();
      try {
        const value = type.parse(text, context);
        return value instanceof Pending ? new Pending(value.promise.then(chosen)) : chosen(value);
      } catch {
        throw refusal();
      }
    },
  };
}
