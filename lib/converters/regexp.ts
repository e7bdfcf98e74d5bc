import { phrase } from '../problems/phrase';
import { reasonOf, Refusal } from '../problems/refusal';
import type { Reader } from './converter';

export const regExpReader: Reader<RegExp> = {
  kind: 'regexp',
  placeholder: 'regexp',
  parse(text) {
    try {
      return new RegExp(text);
    } catch (error) {
      // The engine quotes the pattern before its last colon, and the pattern may be a secret.
      const message = String(reasonOf(error));
      const detail = message.slice(message.lastIndexOf(': ') + 2).toLowerCase();
      throw new Refusal(phrase('expectedRegExp', { detail }));
    }
  },
  format: ({ source }) => source,
};
