import { keysOf, subjectsOf } from '../model/fields/names';
import { nameIn, type Form } from '../model/form';
import type { Field } from '../model/model';
import { variablesIn } from '../model/variables-in';
import type { Circumstances } from './checked';

/** How to supply a field: what a problem calls it, and the other ways that it offers. */
export interface Ways {
  readonly subjects: string[];
  readonly variable?: string | undefined;
  readonly key?: string | undefined;
}

function keyIn(form: Form, field: Field): string | undefined {
  const own = keysOf(field)[0]?.join('.');
  const { entry } = form;
  if (!entry || own === undefined) return own;
  return `${keyIn(entry.owner, entry.field)}${entry.path.slice(nameIn(entry.owner, entry.field).length)}${own}`;
}

/** A field goes by its options. Where none can be typed, it goes by its variable, its key or else its member. */
export function waysToSupply(form: Form, field: Field, { call, line }: Circumstances): Ways {
  const [variable] = variablesIn(form, field);
  const key = line.node.readsConfig ? keyIn(form, field) : undefined;
  if (field.takesWords && !form.entry && !call.manner.hasNoLine)
    return { subjects: subjectsOf(field, form.node.table), variable, key };
  // An entry that a file made is best completed there.
  if (key && (!variable || form.entry?.origin?.source?.kind === 'file')) return { subjects: [key], variable };
  return { subjects: [variable ?? nameIn(form, field)], key };
}
