import { DefinitionError } from '../problems/definition-error';
import { Check, checkOf, type Constraint, type ItemConstraint } from './constraint';

/**
 * Applies a check of your own to each item of a list, or each value of a map.
 * @example \@Constrain(each((tag: string) => tag !== '' || 'must not be empty'))
 */
export function each<T>(constraint: Constraint<T>): ItemConstraint<T> {
  const check = checkOf(constraint);
  if (!check) throw new DefinitionError('each() was given no constraint: pass a predicate or { description, check }');
  return new Check('item', check.rule);
}
