import type { Form } from '../model/form';
import type { Field } from '../model/model';
import { Findings } from '../problems/finding';
import { loadEntries } from './doors';
import { firstSupply } from './first-supply';
import type { Gathered } from './gathered';
import type { Sources } from './sources';
import type { Notes, Supply } from './supply';
import { withVariableWarnings } from './variable-warnings';

function suppliesFor(form: Form, sources: Sources, notes: Notes, only?: ReadonlySet<Field>): (Supply | undefined)[] {
  const suppliers = [sources.line, ...sources.variables, ...sources.configs, ...sources.answers];
  return form.model.fields.map((field) =>
    !only || only.has(field) ? firstSupply(suppliers, form, field, notes) : undefined,
  );
}

/** The stage that finds each field's supply. With `only`, the other fields are left open. */
export function gather(sources: Sources, only?: ReadonlySet<Field>): Gathered {
  const { forms, line, variables, configs, answers } = sources;
  const isLineAlone = !only && variables.length + configs.length + answers.length === 0;
  const notes: Notes = { findings: new Findings(), warnings: [] };
  const sheets = forms.map((form) => ({
    form,
    cells: isLineAlone ? line.suppliesFor(form) : suppliesFor(form, sources, notes, only),
  }));
  const gathered = { sources, sheets, findings: notes.findings, warnings: notes.warnings };
  if (only) return gathered;
  const hasEntries = forms.some(({ model }) => model.collections.length > 0);
  const whole = hasEntries ? loadEntries().withEntries(gathered) : gathered;
  const { envPrefix } = forms[0]!.node.program;
  return envPrefix ? withVariableWarnings(whole, envPrefix) : whole;
}
