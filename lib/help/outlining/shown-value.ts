import { echo } from '../../problems/echo';
import { withTilde } from '../home-folder';

const LONGEST = 200;

/** A value is data, so even a colour code in it is escaped. A long one is shortened, unless it is one path or address. */
export function shownValue(text: string): string {
  const isPathOrAddress = /[/\\]/.test(text) && !/\s/.test(text);
  return echo(withTilde(text), isPathOrAddress ? Infinity : LONGEST);
}
