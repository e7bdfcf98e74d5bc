import type { Constraint } from '../constraints/constraint';
import type { GroupRule } from '../constraints/group-rules';
import type { Class } from '../converters/value-type';
import type { ClassConstraintAdvice, MemberConstraintAdvice } from './checks/constraint';
import type { MemberOf, Unless } from './checks/member';
import { isOnClass, memberDecorator } from './member-decorator';
import { recordFor } from './records';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a predicate with no annotation must still compile
type AnyConstraint = Constraint<any> | GroupRule;

/**
 * On a field, checks each supplied value, never the initializer. On a class, takes group rules, and predicates that
 * get the filled instance.
 * @example \@Option() \@Constrain(range(1, 65535)) port = 8080;
 * @example \@Constrain(atMostOne('json', 'yaml')) class Output { … }
 */
export function Constrain<const Constraints extends readonly AnyConstraint[]>(
  ...constraints: Constraints
): <Target, Key = undefined, Descriptor = undefined>(
  target: Unless<
    Target extends Class<infer Instance> ? ClassConstraintAdvice<Instance, Constraints[number]> : never,
    Target
  >,
  member?: Unless<MemberConstraintAdvice<MemberOf<Target, Key, Descriptor>, Constraints[number]>, Key>,
  descriptor?: Descriptor,
) => void {
  const onMember = memberDecorator({ decorator: 'Constrain', constraints });
  return (target, keyOrContext, descriptor) => {
    if (isOnClass(keyOrContext, descriptor)) recordFor(target as object).constraints.unshift(...constraints);
    else onMember(target, keyOrContext, descriptor);
  };
}
