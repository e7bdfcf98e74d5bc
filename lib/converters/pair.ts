import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';

/** The key of a `key=value` word. The value starts one place after it. */
export function keyOfPair(text: string): string {
  const equals = text.indexOf('=');
  if (equals <= 0) throw new Refusal(phrase('expectedPair'));
  return text.slice(0, equals);
}
