import { formatChoice, readInexactChoice, wordsOfRecord } from './choice-words';
import { type Reader } from './converter';

/** An array of strings or numbers, an enum, or a record from names to values. */
export type Choices = readonly (string | number)[] | object;

/** The value that a field gets from some `choices`. */
export type ChoiceOf<C> = C extends readonly (infer Item)[] ? Item : C[keyof C & string];

/** Each word with the value that it gives. */
export function wordsOfChoices(choices: Choices): Map<string, unknown> {
  return Array.isArray(choices) ? new Map(choices.map((value) => [String(value), value])) : wordsOfRecord(choices);
}

/** Takes one of the words; with `type`, also any other word that converts to one of the values. */
export function choiceReader(values: ReadonlyMap<string, unknown>, type?: Reader): Reader {
  const words = Array.from(values.keys());
  return {
    kind: 'choice',
    choices: words,
    isClosed: true,
    isNumeric: type?.isNumeric ?? words.every((word) => values.get(word) === Number(word)),
    placeholder: type?.kind === 'string' ? undefined : type?.placeholder,
    format: (value) => formatChoice(values, type, value),
    parse: (text, context) => values.get(text) ?? readInexactChoice(values, type, text, context),
  };
}
