import { dateReader } from '../converters/date';
import { numberReader } from '../converters/number';
import type { Value } from './document';

const RADIX = /^([+-]?)(0[xob].*)$/;
const EXACT_DIGITS = 15;

/** A format's own number in plain decimal: `1_000`, `0x10`, and `1e3` or `2.0` for a field of whole numbers. */
export function decimalText(written: string): string {
  const text = written.replaceAll('_', '');
  const [, sign, digits] = RADIX.exec(text) ?? [];
  if (digits) return sign + BigInt(digits).toString();
  const value = Number(text);
  const significant = text.replace(/e.*/i, '').replace(/\D/g, '');
  const isExact =
    significant.length <= EXACT_DIGITS &&
    Math.abs(value) < 10 ** EXACT_DIGITS &&
    (value !== 0 || !/[1-9]/.test(significant));
  return isExact && !Object.is(value, -0) ? String(value) : text;
}

/** What a `json` or schema field gets. Throws a `Refusal` for a number that would lose digits. */
export function parsedValue(value: Value): unknown {
  switch (value.kind) {
    case 'mapping':
      // This defines each key, so `__proto__` is a key like any other.
      return Object.fromEntries(value.entries.map((entry) => [entry.key, parsedValue(entry.value)]));
    case 'list':
      return value.items.map(parsedValue);
    case 'number':
      if (/inf$/i.test(value.text)) return value.text.startsWith('-') ? -Infinity : Infinity;
      return /nan$/i.test(value.text) ? NaN : numberReader.parse(decimalText(value.text), { directory: '.' });
    case 'date':
      return dateReader.parse(value.text, { directory: '.' });
    case 'boolean':
      return value.text.toLowerCase() === 'true';
    case 'null':
      return null;
    case 'string':
      return value.text;
  }
}
