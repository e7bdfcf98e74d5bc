import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Converter, Reader } from './converter';
import { scale } from './scale';

const UNIT_MS = { w: 604_800_000, d: 86_400_000, h: 3_600_000, m: 60_000, s: 1000, ms: 1 };
const UNIT_OF_WORD: Record<string, keyof typeof UNIT_MS> = {
  week: 'w',
  day: 'd',
  hour: 'h',
  hr: 'h',
  minute: 'm',
  min: 'm',
  second: 's',
  sec: 's',
  millisecond: 'ms',
  msec: 'ms',
};
const ZERO = /^0+(?:\.0*)?$/;

/** A unit's symbol, or its word in the singular or the plural. */
function lengthOfUnit(unit: string): number | undefined {
  const singular = unit.replace(/s$/, '');
  const symbol = Object.hasOwn(UNIT_OF_WORD, singular) ? UNIT_OF_WORD[singular]! : unit;
  return Object.hasOwn(UNIT_MS, symbol) ? UNIT_MS[symbol as keyof typeof UNIT_MS] : undefined;
}

function lengthOf(word: string): number {
  const part = /(\d+(?:\.\d*)?|\.\d+) ?([a-z]+) ?/y;
  let total = 0;
  do {
    const found = part.exec(word);
    const unit = found && lengthOfUnit(found[2]!);
    if (!unit) throw new Refusal(phrase('expectedDuration'));
    total += scale(found[1]!, unit);
  } while (part.lastIndex < word.length);
  if (total > Number.MAX_SAFE_INTEGER) throw new Refusal(phrase('numberTooLarge'));
  return total;
}

export const durationReader: Reader<number> = {
  kind: 'duration',
  placeholder: 'duration',
  parse(text) {
    const word = text.trim().toLowerCase();
    const unsigned = word.replace(/^[+-]/, '');
    if (ZERO.test(unsigned)) return 0;
    return word.startsWith('-') ? 0 - lengthOf(unsigned) : lengthOf(unsigned);
  },
  format(milliseconds) {
    if (!Number.isInteger(milliseconds)) return `${milliseconds}ms`;
    let rest = Math.abs(milliseconds);
    let text = '';
    for (const unit of ['d', 'h', 'm', 's', 'ms'] as const) {
      const remainder = rest % UNIT_MS[unit];
      if (rest > remainder) text += `${(rest - remainder) / UNIT_MS[unit]}${unit}`;
      rest = remainder;
    }
    return (milliseconds < 0 ? '-' : '') + (text || '0');
  },
};

/**
 * A length of time as milliseconds: `250ms`, `2.5s`, `1h30m`, `7d`, `2w`, or in words, `30min` and `1 hour 30 minutes`.
 * A bare number other than 0 is refused.
 */
export const duration: Converter<number> = durationReader;
