import { phrase } from '../problems/phrase';
import { boundsText, finiteOrUndefined } from './bounds';
import { Check, type ItemConstraint } from './constraint';

/**
 * A number, or each number of a list, lies from `min` to `max`, both included.
 * @example \@Option() \@Constrain(range(1, 65535)) port = 8080;
 */
export function range(min: number | bigint, max?: number | bigint): ItemConstraint<number | bigint> {
  const summary = phrase('inRange', boundsText('range', min, max));
  return new Check('item', {
    summary,
    bounds: { minimum: finiteOrUndefined(min), maximum: finiteOrUndefined(max) },
    judge: (value: number) => (value >= min && value <= (max ?? Infinity)) || phrase('mustBe', { rule: summary }),
  });
}
