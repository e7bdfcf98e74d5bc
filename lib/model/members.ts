import type { Class } from '../converters/value-type';
import { lineageOf, ownMembersOf, type Declaration, type MemberKind } from '../decorators/records';

/** A member as it stands once base classes are taken into account. */
export interface Member {
  readonly name: string;
  readonly kind: MemberKind;
  readonly declarer: Class;
  readonly declarations: readonly Exclude<Declaration, { decorator: 'Constrain' }>[];
  readonly constraints: readonly unknown[];
}

/** Base classes first. A subclass replaces a declaration in its place, and its constraints only by stating some. */
export function membersOf(target: Class): Member[] {
  const members = new Map<string, Member>();
  for (const owner of lineageOf(target)) {
    for (const { name, kind, declarations: all } of ownMembersOf(owner)) {
      const key = kind === 'static' ? `static ${name}` : name;
      const inherited = members.get(key);
      const declarations = all.filter((one) => one.decorator !== 'Constrain');
      const constraints = all.flatMap((one) => (one.decorator === 'Constrain' ? one.constraints : []));
      const declared = declarations.length > 0 || !inherited ? { declarer: owner, declarations } : inherited;
      members.set(key, {
        name,
        kind,
        declarer: declared.declarer,
        declarations: declared.declarations,
        constraints: declarations.length < all.length ? constraints : (inherited?.constraints ?? []),
      });
    }
  }
  return [...members.values()];
}
