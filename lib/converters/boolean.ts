import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Reader } from './converter';

const YES_WORDS = ['true', 'yes', 'on', 'y', '1'];
const NO_WORDS = ['false', 'no', 'off', 'n', '0'];

export function booleanOf(text: string): boolean | undefined {
  const word = text.trim().toLowerCase();
  return YES_WORDS.includes(word) || (NO_WORDS.includes(word) ? false : undefined);
}

/** Only the listed words count, so that a slip of the finger cannot switch anything on. */
export const booleanReader: Reader<boolean> = {
  kind: 'boolean',
  placeholder: 'boolean',
  parse(text) {
    const value = booleanOf(text);
    if (value === undefined) throw new Refusal(phrase('expectedBoolean'), ['true', 'false', 'yes', 'off']);
    return value;
  },
  format: String,
};
