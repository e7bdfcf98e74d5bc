import type { Choices } from '../converters/choices';
import type { ValueType } from '../converters/value-type';
import type { ForeignPositionalKeys } from './checks/foreign-keys';
import type { AdvisedSpec, NoMoreArguments } from './checks/habits';
import type { MemberOf, Or, Structural, Unless } from './checks/member';
import type { OtherFieldsAdvice } from './checks/other-fields';
import type { OptionalAdvice, ValueAdvice } from './checks/value';
import { memberDecorator } from './member-decorator';
import type { Arity, PositionalSpec, Requirement, UnannotatedCondition } from './specs';

/** What `Positional()` returns: a decorator that the compiler checks against its member, given the spec's types. */
export type PositionalDecorator<Type, Chosen, Words, Delimiter, Tail, Required> = Structural &
  (<Target, Key, Descriptor = undefined>(
    target: Target,
    member: Unless<
      Or<
        ValueAdvice<MemberOf<Target, Key, Descriptor>, Type, Chosen, Words, Delimiter | Tail>,
        | OptionalAdvice<MemberOf<Target, Key, Descriptor>, Required, Tail>
        | OtherFieldsAdvice<Target, Key, never, Required>
      >,
      Key
    >,
    descriptor?: Descriptor,
  ) => void);

/**
 * Declares a value that is known by its place. Positionals fill in the order of declaration.
 * @example \@Positional({ description: 'Files to read' }) files: string[] = [];
 */
export function Positional<
  const Type extends ValueType | undefined = never,
  const Chosen extends Choices | undefined = never,
  const Words extends Arity | undefined = never,
  const Delimiter extends string | undefined = never,
  const Tail extends boolean | undefined = never,
  const Required extends Requirement | undefined = never,
>(
  spec?: AdvisedSpec<
    "write @Positional(), or @Positional({ placeholder: 'file', type: String }) with one object",
    ForeignPositionalKeys,
    PositionalSpec<Type, Chosen, Words, Delimiter, Tail, Required | UnannotatedCondition>
  >,
  ..._none: NoMoreArguments
): PositionalDecorator<Type, Chosen, Words, Delimiter, Tail, Required> {
  return memberDecorator({ decorator: 'Positional', spec: (spec ?? {}) as PositionalSpec });
}
