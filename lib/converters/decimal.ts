import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';

const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const PLAIN_DIGITS = /^[+-]?\d+$/;
const HAS_NONZERO_DIGIT = /^[+-]?[0.]*[1-9]/;
const LARGEST_EXACT = 2 ** 53;

function losesDigits(word: string, value: number): boolean {
  if (!Number.isFinite(value)) return true;
  return PLAIN_DIGITS.test(word) && !(Math.abs(value) === LARGEST_EXACT && word.endsWith('2'));
}

/** Decimal only: `Number()` alone would read `''` as 0 and `0x10` as 16. */
export function readDecimal(text: string): number {
  const word = text.trim();
  if (!DECIMAL.test(word)) throw new Refusal(phrase('expectedNumber'));
  const value = Number(word);
  if (Math.abs(value) >= LARGEST_EXACT && losesDigits(word, value)) throw new Refusal(phrase('numberTooLarge'));
  if (value === 0 && HAS_NONZERO_DIGIT.test(word)) throw new Refusal(phrase('numberTooSmall'));
  return value;
}
