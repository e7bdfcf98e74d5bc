// Exclusive group rules decide which values count, before anything else is asked of them.
import { isExclusive } from '../constraints/group-rules';
import type { Value } from '../conversion/value';
import type { Field, Model } from '../model/model';
import { RANK } from '../model/origin';

type Cells = readonly (Value | undefined)[];

/** Whether a value counts in a group rule: any but a flag that was set to false, or an option that was negated. */
export function isPresent(value: Value | undefined): value is Value {
  if (!value || value.isBad) return !!value;
  if (value.kind === 'negated') return false;
  const isTyped = value.origin.rank === RANK.line && value.kind !== 'implied';
  const isFlag = value.field.options.some(
    ({ role }) => role === 'switch' || role === 'call' || (role === 'constant' && !isTyped),
  );
  return value.value !== false || !(isFlag || value.kind === 'implied');
}

/** The fields that an exclusive rule does not allow beside this one. */
export function rivalsOf(field: Field, { groupRules }: Model): Field[] {
  return groupRules
    .filter((rule) => isExclusive(rule) && rule.fields.includes(field))
    .flatMap(({ fields }) => fields.filter((other) => other !== field));
}

export function hasPresentRival(field: Field, model: Model, cells: Cells): boolean {
  return rivalsOf(field, model).some(({ slot }) => isPresent(cells[slot]));
}

/** Drops each value whose rival is from a stronger source. The strongest go first, so the rules' order is no matter. */
export function dropOutranked(cells: (Value | undefined)[], model: Model): void {
  for (const { field, origin } of cells.filter(isPresent).sort((one, other) => one.origin.rank - other.origin.rank)) {
    const isBeatenBy = (rival: Value | undefined): boolean => isPresent(rival) && rival.origin.rank < origin.rank;
    if (rivalsOf(field, model).some(({ slot }) => isBeatenBy(cells[slot]))) cells[field.slot] = undefined;
  }
}
