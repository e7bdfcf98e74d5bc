import type { Choices } from '../converters/choices';
import type { ValueType } from '../converters/value-type';
import type { ForeignOptionKeys } from './checks/foreign-keys';
import type { AdvisedSpec, NoMoreArguments } from './checks/habits';
import type { MemberOf, Or, Structural, Unless } from './checks/member';
import type { OtherFieldsAdvice } from './checks/other-fields';
import type { OptionAdvice } from './checks/value';
import { memberDecorator } from './member-decorator';
import type { Arity, OptionSpec, Requirement } from './specs';

/** What `Option()` returns: a decorator that the compiler checks against its member, given the spec's types. */
export type OptionDecorator<Type, Chosen, Words, Delimiter, Implicit, Negated, Implied, Required> = Structural &
  (<Target, Key, Descriptor = undefined>(
    target: Target,
    member: Unless<
      Or<
        OptionAdvice<MemberOf<Target, Key, Descriptor>, Type, Chosen, Words, Delimiter, Implicit, Negated>,
        OtherFieldsAdvice<Target, Key, Implied, Required>
      >,
      Key
    >,
    descriptor?: Descriptor,
  ) => void);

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
  const Negated = never,
  const Implied extends object | undefined = never,
  Required extends Requirement | undefined = Requirement,
>(
  spec?: AdvisedSpec<
    "write @Option(), or @Option({ short: 'p', long: 'port', type: Number }) with one object",
    ForeignOptionKeys,
    OptionSpec<Type, Chosen, Words, Delimiter, Implicit, Negated, Implied, Required>
  >,
  ..._none: NoMoreArguments
): OptionDecorator<Type, Chosen, Words, Delimiter, Implicit, Negated, Implied, Required> {
  return memberDecorator({ decorator: 'Option', spec: (spec ?? {}) as OptionSpec });
}
