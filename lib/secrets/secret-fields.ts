import type { Value } from '../conversion/value';
import type { Sheet } from '../model/form';
import type { Field } from '../model/model';

/** What stands in place of a secret. */
export const MASK = '…';

/** Whether a field is a secret in this bind: because it says so, or because its text took one in. */
export function isSecretIn({ cells }: Sheet<Value>, field: Field): boolean {
  return !!(field.spec.secret || cells[field.slot]?.isSecret);
}

export function secretsIn(sheet: Sheet<Value>): readonly Field[] {
  const { model } = sheet.form;
  return sheet.cells.some((value) => value?.isSecret)
    ? model.fields.filter((field) => isSecretIn(sheet, field))
    : model.secrets;
}
