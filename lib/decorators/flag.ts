import type { MemberOf, Unless } from './checks/member';
import type { FlagAdvice } from './checks/value';
import { memberDecorator } from './member-decorator';
import type { FlagSpec } from './specs';

/**
 * Declares an option that takes no value: a boolean, a counter or a constant. On a method, calls it.
 * @example \@Flag({ short: 'v', count: true }) verbose = 0;
 */
export function Flag<const Count extends boolean | undefined = never, const Value = never>(
  spec?: FlagSpec<Count, Value>,
): <Target, Key, Descriptor = undefined>(
  target: Target,
  member: Unless<FlagAdvice<MemberOf<Target, Key, Descriptor>, Count, Value>, Key>,
  descriptor?: Descriptor,
) => void {
  return memberDecorator({ decorator: 'Flag', spec: (spec ?? {}) as FlagSpec });
}
