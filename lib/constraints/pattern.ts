import { phrase } from '../problems/phrase';
import { Check, type ItemConstraint } from './constraint';

/** A text, or each text of a list, matches the pattern. Anchor it with `^` and `$` to match the whole text. */
export function pattern(regexp: RegExp): ItemConstraint<string> {
  const facts = { pattern: String(regexp) };
  return new Check('item', {
    summary: phrase('matching', facts),
    // A JSON Schema pattern has no flags, so one that depends on them would refuse good files.
    bounds: /[imsvy]/.test(regexp.flags) ? {} : { pattern: regexp.source },
    // Unlike `test`, `search` does not carry a position over from the last call of a global pattern.
    judge: (text: string) => text.search(regexp) >= 0 || phrase('mustMatch', facts),
  });
}
