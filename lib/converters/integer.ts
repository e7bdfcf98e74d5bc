import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';

const WHOLE = /^([+-]?)(\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i;

function signAndDigits(text: string, expected: 'expectedInteger' | 'expectedUnsigned'): [boolean, string] {
  const parts = WHOLE.exec(text.trim());
  if (!parts) throw new Refusal(phrase(expected));
  return [parts[1] === '-', parts[2]!];
}

function safeInteger(text: string, expected: 'expectedInteger' | 'expectedUnsigned'): number {
  const [isNegative, digits] = signAndDigits(text, expected);
  const size = Number(digits);
  if (isNegative && size > 0 && expected === 'expectedUnsigned') throw new Refusal(phrase(expected));
  if (!Number.isSafeInteger(size)) throw new Refusal(phrase('numberTooLarge'));
  return isNegative ? 0 - size : size;
}

export const integerReader: Reader<number> = {
  kind: 'integer',
  placeholder: 'integer',
  isNumeric: true,
  parse: (text) => safeInteger(text, 'expectedInteger'),
  format: String,
};

export const unsignedReader: Reader<number> = {
  ...integerReader,
  kind: 'unsigned',
  parse: (text) => safeInteger(text, 'expectedUnsigned'),
};

export const bigIntReader: Reader<bigint> = {
  kind: 'bigint',
  placeholder: 'integer',
  isNumeric: true,
  parse(text) {
    const [isNegative, digits] = signAndDigits(text, 'expectedInteger');
    return isNegative ? -BigInt(digits) : BigInt(digits);
  },
  format: String,
};

/** A whole number that a `number` holds exactly, also as `0x1f`, `0o17` or `0b101`. `010` is ten. */
export const integer: Converter<number> = integerReader;

/** As `integer`, but 0 or more. */
export const unsigned: Converter<number> = unsignedReader;
