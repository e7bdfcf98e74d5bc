import { copyOf, type Value } from '../conversion/value';
import type { Occurrence } from '../matching/occurrence';
import type { Implication, Model } from '../model/model';
import { hasPresentRival, isPresent } from './rivals';

/** Of stacked flags, only the one that gave the value implies anything. */
function isInForce({ option }: Implication, { field, origin, value, kind }: Value): boolean {
  if (option.field !== field || (option.role === 'count' && value === 0)) return false;
  const typed = kind === 'implied' ? undefined : (origin as Partial<Occurrence>).use?.option;
  if (option.role !== 'constant') return typed?.role !== 'constant';
  return typed ? typed.spec === option.spec : value === option.spec.value;
}

/** The stronger source first, then the one typed last, then the one declared last. */
function byStrength({ origin: one, field }: Value, { origin: other, field: otherField }: Value): number {
  return one.rank - other.rank || (other.row ?? 0) - (one.row ?? 0) || otherField.slot - field.slot;
}

/** Gives the open fields what the supplied ones imply. Each chain is followed a step at a time, the nearest first. */
export function addImplied(cells: (Value | undefined)[], model: Model): void {
  for (const start of cells.filter(isPresent).sort(byStrength)) {
    const chain = [start];
    for (const cause of chain) {
      for (const [field, value] of model.implications
        .filter((one) => isInForce(one, cause))
        .flatMap(({ values }) => values)) {
        if (cells[field.slot] || (value !== false && hasPresentRival(field, model, cells))) continue;
        const implied: Value = {
          field,
          supply: undefined,
          origin: cause.origin,
          value: copyOf(value),
          kind: 'implied',
          isBad: false,
          isSecret: !!field.spec.secret,
          traces: undefined,
          findings: undefined,
          calls: undefined,
        };
        cells[field.slot] = implied;
        if (isPresent(implied)) chain.push(implied);
      }
    }
  }
}
