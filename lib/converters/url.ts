import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Reader } from './converter';

export const urlReader: Reader = {
  kind: 'url',
  placeholder: 'url',
  parse(text) {
    try {
      return new URL(text.trim());
    } catch {
      throw new Refusal(phrase('expectedUrl'));
    }
  },
  format: String,
};
