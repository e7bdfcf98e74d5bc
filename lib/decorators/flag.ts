import type { FlagAdvice } from './checks/flag';
import type { ForeignFlagKeys } from './checks/foreign-keys';
import type { AdvisedSpec, NoMoreArguments } from './checks/habits';
import type { MemberOf, Or, Structural, Unless } from './checks/member';
import type { OtherFieldsAdvice } from './checks/other-fields';
import { memberDecorator } from './member-decorator';
import type { FlagSpec, Requirement } from './specs';

/** What `Flag()` returns: a decorator that the compiler checks against its member, given the spec's types. */
export type FlagDecorator<Count, Value, Implied, Required> = Structural &
  (<Target, Key, Descriptor = undefined>(
    target: Target,
    member: Unless<
      Or<
        FlagAdvice<MemberOf<Target, Key, Descriptor>, Count, Value>,
        OtherFieldsAdvice<Target, Key, Implied, Required>
      >,
      Key
    >,
    descriptor?: Descriptor,
  ) => void);

/**
 * Declares an option that takes no value: a boolean, a counter or a constant. On a method, calls it.
 * @example \@Flag({ short: 'v', count: true }) verbose = 0;
 */
export function Flag<
  const Count extends boolean | undefined = never,
  const Value = never,
  const Implied extends object | undefined = never,
  Required extends Requirement | undefined = Requirement,
>(
  spec?: AdvisedSpec<
    "write @Flag(), or @Flag({ short: 'v', long: 'verbose' }) with one object",
    ForeignFlagKeys,
    FlagSpec<Count, Value, Implied, Required>
  >,
  ..._none: NoMoreArguments
): FlagDecorator<Count, Value, Implied, Required> {
  return memberDecorator({ decorator: 'Flag', spec: (spec ?? {}) as FlagSpec });
}
