import type { MemberKind } from '../../decorators/records';
import type { Mistake } from '../../problems/definition-error';
import type { Member } from '../fields/members';

const UNFILLABLE: Partial<Record<MemberKind, Mistake>> = {
  static: { fault: 'is static', fix: 'make it an instance member' },
  symbol: { fault: 'has a symbol for a name', fix: 'give it a plain name' },
  private: { fault: 'is #private, so it cannot be filled', fix: 'drop the #' },
  getter: { fault: 'is a getter, so it cannot be filled', fix: 'decorate a field, an accessor or a setter' },
  parameter: { fault: 'has a decorated parameter', fix: 'declare it as a field' },
};

/** A value must be able to land on each instance, under a name that words can be made from. */
export function decoratorPlacement({ name, kind, declarations }: Member): Mistake[] {
  const unfillable = UNFILLABLE[kind];
  if (unfillable) return [{ member: name, ...unfillable }];
  const needsField = declarations.find(({ decorator }) => decorator === 'Positional' || decorator === 'Nested');
  if (kind !== 'method' || !needsField) return [];
  return [{ member: name, fault: `is a method with @${needsField.decorator}`, fix: 'make it a field' }];
}
