import { nameIn, type Form, type Sheet } from '../model/form';
import type { Field } from '../model/model';
import type { Value } from './value';

/** Gives the sheets of one list or map of classes, in order, by each entry's index or key. */
export type EntrySheets = (owner: Form, field: Field) => ReadonlyMap<string, Sheet<Value>>;

export function entrySheetsIn(sheets: readonly Sheet<Value>[]): EntrySheets {
  const byOwner = new Map<Form, Map<string, Sheet<Value>>[]>();
  for (const sheet of sheets) {
    if (!sheet.form.entry) continue;
    const { owner, field, path } = sheet.form.entry;
    if (!byOwner.has(owner)) byOwner.set(owner, []);
    (byOwner.get(owner)![field.slot] ??= new Map()).set(path.slice(nameIn(owner, field).length + 1, -1), sheet);
  }
  return (owner, { slot }) => byOwner.get(owner)?.[slot] ?? new Map();
}
