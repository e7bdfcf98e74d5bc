import type { Class } from '../../converters/value-type';
import {
  lineageOf,
  ownMembersOf,
  type Declaration,
  type MemberKind,
  type MemberRecord,
} from '../../decorators/records';

/** A member as it stands once base classes are taken into account. */
export interface Member {
  readonly name: string;
  readonly kind: MemberKind;
  readonly declarer: Class;
  readonly declarations: readonly Declaration[];
  readonly constraints: readonly unknown[];
}

/** A subclass replaces a declaration, and its constraints only by stating some. */
function memberOf(
  { name, kind, declarations, constraints }: MemberRecord,
  owner: Class,
  inherited: Member | undefined,
): Member {
  const keeps = inherited && declarations.length === 0;
  return {
    name,
    kind,
    declarer: keeps ? inherited.declarer : owner,
    declarations: keeps ? inherited.declarations : declarations,
    constraints: constraints ?? inherited?.constraints ?? [],
  };
}

/** Base classes' first. A member that is declared again keeps its place. */
export function membersOf(target: Class): Member[] {
  const members = new Map<string, Member>();
  lineageOf(target).forEach((owner) =>
    ownMembersOf(owner).forEach((record) => {
      const key = record.kind === 'static' ? `static ${record.name}` : record.name;
      members.set(key, memberOf(record, owner, members.get(key)));
    }),
  );
  return Array.from(members.values());
}
