import type { NestedType } from '../converters/value-type';
import type { ForeignNestedKeys } from './checks/foreign-keys';
import type { AdvisedSpec } from './checks/habits';
import type { MemberOf, Unless } from './checks/member';
import type { NestedAdvice } from './checks/nested';
import { memberDecorator } from './member-decorator';
import type { NestedSpec } from './specs';

/**
 * Embeds another class's options, flags and constraints: `db.host` becomes `--db-host`, `APP_DB_HOST` and the key
 * `host` in the section `db`. With `[Class]` or `mapOf(Class)`, config files and variables fill a list or map of them.
 * @example \@Nested({ type: Database }) db!: Database;
 * @example \@Nested({ type: [Server] }) servers: Server[] = [];
 */
export function Nested<Type extends NestedType | undefined = never>(
  spec?: AdvisedSpec<
    "a spec is an object such as { type: YourClass, prefix: 'db' }",
    ForeignNestedKeys,
    NestedSpec<Type>
  >,
): <Target, Key, Descriptor = undefined>(
  target: Target,
  member: Unless<NestedAdvice<MemberOf<Target, Key, Descriptor>, Type>, Key>,
  descriptor?: Descriptor,
) => void {
  return memberDecorator({ decorator: 'Nested', spec: (spec ?? {}) as NestedSpec });
}
