import type { FlagAdvice } from './checks/flag';
import type { ForeignFlagKeys } from './checks/foreign-keys';
import type { AdvisedSpec } from './checks/habits';
import type { MemberOf, Or, Unless } from './checks/member';
import type { OtherFieldsAdvice } from './checks/other-fields';
import { memberDecorator } from './member-decorator';
import type { FlagSpec, Requirement } from './specs';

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
    "a spec is an object such as { short: 'v', long: 'verbose' }",
    ForeignFlagKeys,
    FlagSpec<Count, Value, Implied, Required>
  >,
): <Target, Key, Descriptor = undefined>(
  target: Target,
  member: Unless<
    Or<FlagAdvice<MemberOf<Target, Key, Descriptor>, Count, Value>, OtherFieldsAdvice<Target, Key, Implied, Required>>,
    Key
  >,
  descriptor?: Descriptor,
) => void {
  return memberDecorator({ decorator: 'Flag', spec: (spec ?? {}) as FlagSpec });
}
