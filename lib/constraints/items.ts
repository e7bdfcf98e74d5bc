import { phrase } from '../problems/phrase';
import { boundsText, finiteOrUndefined } from './bounds';
import { Check, type Constraint } from './constraint';

type Collection = readonly unknown[] | ReadonlyMap<string, unknown>;

/** A list or map has from `min` to `max` items in all, if it is supplied. */
export function items(min: number, max = Infinity): Constraint<Collection> {
  const summary = phrase('itemCount', boundsText('items', min, max));
  return new Check('whole', {
    summary,
    bounds: { minItems: min, maxItems: finiteOrUndefined(max) },
    judge(all: Collection) {
      const count = 'size' in all ? all.size : all.length;
      return (count >= min && count <= max) || phrase('mustHave', { rule: summary });
    },
  });
}
