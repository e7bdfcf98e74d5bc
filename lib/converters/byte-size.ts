import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';
import { scale } from './scale';

// A bare `10M` is not among these: it is 10^7 to some tools and 10 × 2^20 to others.
const SIZE = /^\+?(\d+(?:\.\d*)?|\.\d+) ?(?:b|([kmgtp])(b|ib?))?$/;
const MULTIPLES = 'kmgtp';

export const byteSizeReader: Reader<number> = {
  kind: 'size',
  placeholder: 'size',
  isNumeric: true,
  parse(text) {
    const [, digits, multiple, suffix] = SIZE.exec(text.trim().toLowerCase()) ?? [];
    if (!digits) throw new Refusal(phrase('expectedSize'));
    const bytes = scale(digits, multiple ? (suffix === 'b' ? 1000 : 1024) ** (MULTIPLES.indexOf(multiple) + 1) : 1);
    if (bytes > Number.MAX_SAFE_INTEGER) throw new Refusal(phrase('numberTooLarge'));
    if (!multiple && !Number.isInteger(bytes)) throw new Refusal(phrase('expectedSize'));
    return Math.round(bytes);
  },
  format(bytes) {
    for (let power = MULTIPLES.length; power > 0 && bytes > 0; power--) {
      const multiple = MULTIPLES[power - 1]!.toUpperCase();
      if (bytes % 1000 ** power === 0) return `${bytes / 1000 ** power}${multiple}B`;
      if (bytes % 1024 ** power === 0) return `${bytes / 1024 ** power}${multiple}iB`;
    }
    return String(bytes);
  },
};

/** A size as whole bytes, in any case: `512`, `10MB` (10^7), `1.5GiB`. */
export const byteSize: Converter<number> = byteSizeReader;
