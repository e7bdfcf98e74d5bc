import type { Form } from '../model/form';
import type { Field } from '../model/model';
import type { Notes, Supplier, Supply } from './supply';

/** What the first source that has a field gives it. One source supplies a field whole. */
export function firstSupply(
  suppliers: readonly Supplier[],
  form: Form,
  field: Field,
  notes: Notes,
): Supply | undefined {
  for (const supplier of suppliers) {
    const supply = supplier.supplyFor(form, field, notes);
    if (supply) return supply;
  }
  return undefined;
}
