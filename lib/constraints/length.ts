import { phrase } from '../problems/phrase';
import { boundsText, finiteOrUndefined } from './bounds';
import { Check, type ItemConstraint } from './constraint';

/** Code points, as JSON Schema counts: an emoji is one character, not two. */
function characterCount(text: string): number {
  let count = 0;
  for (let at = 0; at < text.length; at += text.codePointAt(at)! > 0xffff ? 2 : 1) count++;
  return count;
}

/** A text, or each text of a list, has from `min` to `max` characters. */
export function length(min: number, max = Infinity): ItemConstraint<string> {
  const summary = phrase('ofLength', boundsText('length', min, max));
  return new Check('item', {
    summary,
    bounds: { minLength: min, maxLength: finiteOrUndefined(max) },
    judge(text: string) {
      const count = characterCount(text);
      return (count >= min && count <= max) || phrase('mustHave', { rule: summary });
    },
  });
}
