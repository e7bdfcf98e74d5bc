import type { Class } from '../converters/value-type';
import type { ClassConstraintAdvice, MemberConstraintAdvice } from './checks/constraint';
import type { AdvisedConstraint } from './checks/habits';
import type { MemberOf, Structural, Unless } from './checks/member';
import { isOnClass, memberDecorator } from './member-decorator';
import { recordFor } from './records';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a predicate with no annotation must still compile
type Unannotated = any;

/** What `Constrain()` returns: a decorator that the compiler checks against its member or class. */
export type ConstrainDecorator<Constraints extends readonly unknown[]> = Structural &
  (<Target, Key = undefined, Descriptor = undefined>(
    target: Unless<
      Target extends Class<infer Instance> ? ClassConstraintAdvice<Instance, Constraints[number]> : never,
      Target
    >,
    // Without `symbol` it is no `PropertyDecorator`, which Nest's `applyDecorators` asks for.
    member?: Unless<MemberConstraintAdvice<MemberOf<Target, Key, Descriptor>, Constraints[number]>, Key | symbol>,
    descriptor?: Descriptor,
  ) => void);

/**
 * On a field, checks each supplied value, never the initializer. On a class, takes group rules, and predicates that
 * get the filled instance.
 * @example \@Option() \@Constrain(range(1, 65535)) port = 8080;
 * @example \@Constrain(atMostOne('json', 'yaml')) class Output { … }
 */
export function Constrain<
  const Constraints extends readonly AdvisedConstraint<
    'write range(1, 9), pattern(/x/), validatedBy(validateSync) or the like, or a function that returns true or a message, not a promise',
    Unannotated
  >[],
>(...constraints: Constraints): ConstrainDecorator<Constraints> {
  const onMember = memberDecorator({ decorator: 'Constrain', constraints });
  return (target, keyOrContext, descriptor) => {
    if (isOnClass(keyOrContext, descriptor)) recordFor(target as object).constraints.unshift(...constraints);
    else onMember(target, keyOrContext, descriptor);
  };
}
