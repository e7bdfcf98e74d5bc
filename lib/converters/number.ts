import type { Reader } from './converter';
import { readDecimal } from './decimal';

const SAFE_DIGITS = 15;

/** Reads the usual case, such as `8080` or `2.5`, without a pattern. With so few digits, the division is exact. */
function readShortDecimal(text: string): number | undefined {
  if (text.length > SAFE_DIGITS) return undefined;
  let digits = 0;
  let divisor = 0;
  for (let at = 0; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      divisor *= 10;
    } else if (text[at] === '.' && divisor === 0 && at > 0) {
      divisor = 1;
    } else {
      return undefined;
    }
  }
  return text === '' ? undefined : digits / (divisor || 1);
}

export const numberReader: Reader<number> = {
  kind: 'number',
  placeholder: 'number',
  isNumeric: true,
  parse: (text) => readShortDecimal(text) ?? readDecimal(text),
  format(value) {
    if (Object.is(value, -0)) return '-0';
    return Math.abs(value) > 2 ** 53 ? value.toExponential() : String(value);
  },
};
