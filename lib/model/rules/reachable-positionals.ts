import type { Mistake } from '../../problems/definition-error';
import type { FieldType, Model } from '../model';

/** Every positional must be able to get a word, and an unbounded list leaves none to spare. */
export function reachablePositionals({ positionals }: Model, types: readonly FieldType[]): Mistake[] {
  const mistakes: Mistake[] = [];
  let greedy: string | undefined;
  let tail: string | undefined;
  for (const { member, slot, spec } of positionals) {
    const { isRequired, max } = types[slot]!;
    if (spec.tail) {
      if (tail) mistakes.push({ member, fault: `is a second tail, after '${tail}'`, fix: 'keep one' });
      tail = member;
    } else if (greedy && !isRequired) {
      const fix = 'make it required, move it before that list, or give the list an arity';
      mistakes.push({ member, fault: `is optional after the unbounded list '${greedy}'`, fix });
    } else if (max === Infinity) {
      greedy = member;
    }
  }
  return mistakes;
}
