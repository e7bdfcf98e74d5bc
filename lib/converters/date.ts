import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Reader } from './converter';

const DAY = /^(\d{4}|[+-]\d{6})(-?)(\d\d)\2(\d\d)(?:[t ](.+))?$/i;
const TIME = /^(\d\d)(:?)(\d\d)(?:\2(\d\d)(?:[.,](\d+))?)?(?: ?(z|[+-]\d\d(?::?\d\d)?))?$/i;
const DAY_OR_MONTH_FIRST = /^\d\d?[/.-]\d\d?[/.-]\d{2,4}\b/;
const MINUTE_MS = 60_000;

/** Minutes east of UTC. */
function offsetOf(zone: string): number {
  const digits = zone.slice(1).replace(':', '');
  const [hours, minutes] = [Number(digits.slice(0, 2)), Number(digits.slice(2))];
  if (hours > 23 || minutes > 59) throw new Refusal(phrase('impossibleDate'));
  return (zone.startsWith('-') ? -1 : 1) * (hours * 60 + minutes);
}

/** `Date` itself would roll 30 February over into March, so the result is read back and compared. */
function dateAt(wallClock: string, zone: string | undefined): Date {
  const asUtc = new Date(`${wallClock}Z`);
  const exists = !Number.isNaN(asUtc.getTime()) && asUtc.toISOString().endsWith(`${wallClock.slice(-19)}Z`);
  const date = zone === undefined ? new Date(wallClock) : new Date(asUtc.getTime() - offsetOf(zone) * MINUTE_MS);
  if (!exists || Number.isNaN(date.getTime())) throw new Refusal(phrase('impossibleDate'));
  // A local time that a change to summer time skips.
  if (zone === undefined && date.getHours() !== asUtc.getUTCHours()) throw new Refusal(phrase('impossibleDate'));
  return date;
}

export const dateReader: Reader<Date> = {
  kind: 'date',
  placeholder: 'date',
  parse(text) {
    const word = text.trim();
    const [, year, , month, day, clock = '00:00Z'] = DAY.exec(word) ?? [];
    const [, hour, , minute, second = '00', fraction = '', zone] = TIME.exec(clock) ?? [];
    if (!year || !hour) throw new Refusal(phrase(DAY_OR_MONTH_FIRST.test(word) ? 'ambiguousDate' : 'expectedDate'));
    const milliseconds = fraction.slice(0, 3).padEnd(3, '0');
    return dateAt(`${year}-${month}-${day}T${hour}:${minute}:${second}.${milliseconds}`, zone);
  },
  format: (date) => (date.toJSON() ?? String(date)).replace('T00:00:00.000Z', '').replace('.000Z', 'Z'),
};
