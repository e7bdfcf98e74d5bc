import type { Choices } from '../converters/choices';
import type { ValueType } from '../converters/value-type';
import type { MemberOf, Or, Unless } from './checks/member';
import type { ImplicitAdvice, ValueAdvice } from './checks/value';
import { memberDecorator } from './member-decorator';
import type { Arity, OptionSpec } from './specs';

/**
 * Declares an option that takes a value: `--port 80`. On a method, calls it with each value.
 * @example \@Option({ short: 'p', description: 'Port to listen on' }) port = 8080;
 */
export function Option<
  const Type extends ValueType | undefined = never,
  const Chosen extends Choices | undefined = never,
  const Words extends Arity | undefined = never,
  const Delimiter extends string | undefined = never,
  const Implicit = never,
>(
  spec?: OptionSpec<Type, Chosen, Words, Delimiter, Implicit>,
): <Target, Key, Descriptor = undefined>(
  target: Target,
  member: Unless<
    Or<
      ValueAdvice<MemberOf<Target, Key, Descriptor>, Type, Chosen, Words, Delimiter>,
      ImplicitAdvice<MemberOf<Target, Key, Descriptor>, Implicit>
    >,
    Key
  >,
  descriptor?: Descriptor,
) => void {
  return memberDecorator({ decorator: 'Option', spec: (spec ?? {}) as OptionSpec });
}
