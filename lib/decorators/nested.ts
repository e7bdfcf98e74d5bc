import type { NestedType } from '../converters/value-type';
import type { ForeignNestedKeys } from './checks/foreign-keys';
import type { AdvisedSpec, NoMoreArguments } from './checks/habits';
import type { MemberOf, Structural, Unless } from './checks/member';
import type { NestedAdvice } from './checks/nested';
import { memberDecorator } from './member-decorator';
import type { NestedSpec } from './specs';

/** What `Nested()` returns: a decorator that the compiler checks against its member, given the spec's types. */
export type NestedDecorator<Type> = Structural &
  (<Target, Key, Descriptor = undefined>(
    target: Target,
    member: Unless<NestedAdvice<MemberOf<Target, Key, Descriptor>, Type>, Key>,
    descriptor?: Descriptor,
  ) => void);

/**
 * Embeds another class's options, flags and constraints: `db.host` becomes `--db-host`, `APP_DB_HOST` and the key
 * `host` in the section `db`. With `[Class]` or `mapOf(Class)`, config files and variables fill a list or map of them.
 * @example \@Nested({ type: Database }) db!: Database;
 * @example \@Nested({ type: [Server] }) servers: Server[] = [];
 */
export function Nested<Type extends NestedType | undefined = never>(
  spec?: AdvisedSpec<
    "write @Nested(), or @Nested({ type: YourClass, prefix: 'db' }) with one object",
    ForeignNestedKeys,
    NestedSpec<Type>
  >,
  ..._none: NoMoreArguments
): NestedDecorator<Type> {
  return memberDecorator({ decorator: 'Nested', spec: (spec ?? {}) as NestedSpec });
}
