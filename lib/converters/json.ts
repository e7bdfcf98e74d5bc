import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';

export const jsonReader: Reader = {
  kind: 'json',
  placeholder: 'json',
  parse(text) {
    try {
      return JSON.parse(text.trim());
    } catch {
      throw new Refusal(phrase('expectedJson'));
    }
  },
  adopt: (value) => value,
  format: (value) => JSON.stringify(value),
};

/** Any JSON value. From a config file, the field gets the parsed value. Its shape is not checked: a schema does that. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as `JSON.parse`, it fits every member
export const json: Converter<any> = jsonReader;
