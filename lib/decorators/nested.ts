import type { NestedType } from '../converters/value-type';
import type { MemberOf, Unless } from './checks/member';
import type { NestedAdvice } from './checks/value';
import { memberDecorator } from './member-decorator';
import type { NestedSpec } from './specs';

/**
 * Embeds another class's options, flags and constraints: `db.host` becomes `--db-host`, `APP_DB_HOST` and the key
 * `host` in the section `db`.
 * @example \@Nested({ type: Database }) db!: Database;
 */
export function Nested<Type extends NestedType | undefined = never>(
  spec?: NestedSpec<Type>,
): <Target, Key, Descriptor = undefined>(
  target: Target,
  member: Unless<NestedAdvice<MemberOf<Target, Key, Descriptor>, Type>, Key>,
  descriptor?: Descriptor,
) => void {
  return memberDecorator({ decorator: 'Nested', spec: (spec ?? {}) as NestedSpec });
}
