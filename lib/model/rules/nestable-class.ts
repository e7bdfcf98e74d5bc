import type { Class } from '../../converters/value-type';
import type { Mistake } from '../../problems/definition-error';
import { membersOf } from '../fields/members';
import type { Holder } from '../model';

/** A nested class must be known, must not hold itself, and has no place among the positionals. */
export function nestableClass(type: unknown, member: string, parent: Holder): Mistake[] {
  if (typeof type !== 'function' || type === Object) {
    return [{ member, fault: 'does not say which class it nests', fix: 'add type, and declare that class first' }];
  }
  for (let holder: Holder | undefined = parent; holder; holder = holder.parent) {
    if (holder.target === type) return [{ member, fault: `nests ${type.name} within itself`, fix: 'break the cycle' }];
  }
  return membersOf(type as Class)
    .filter(({ declarations }) => declarations.some(({ decorator }) => decorator === 'Positional'))
    .map(({ name }) => ({
      member,
      fault: `nests the positional ${type.name}.${name}`,
      fix: 'make that an @Option, or move it to the command',
    }));
}
