import type { Field } from '../model/model';
import { Findings } from '../problems/finding';
import { loadEntries } from './doors';
import { firstSupply } from './first-supply';
import type { Gathered } from './gathered';
import type { Sources } from './sources';
import type { Notes } from './supply';
import { withVariableWarnings } from './variable-warnings';

/** The stage that finds each field's supply. With `only`, the other fields are left open. */
export function gather(sources: Sources, only?: ReadonlySet<Field>): Gathered {
  const { forms, line, variables, configs, answers } = sources;
  const suppliers = [line, ...variables, ...configs, ...answers];
  const notes: Notes = { findings: new Findings(), warnings: [] };
  const sheets = forms.map((form) => ({
    form,
    cells: form.model.fields.map((field) =>
      !only || only.has(field) ? firstSupply(suppliers, form, field, notes) : undefined,
    ),
  }));
  const gathered = { sources, sheets, findings: notes.findings, warnings: notes.warnings };
  if (only) return gathered;
  const hasEntries = forms.some(({ model }) => model.collections.length > 0);
  return withVariableWarnings(hasEntries ? loadEntries().withEntries(gathered) : gathered);
}
