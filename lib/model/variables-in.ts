import { entryVariablesOf, variableTableOf } from './fields/names';
import type { Form } from './form';
import type { Field } from './model';

/** The variables that a field reads in its form. */
export function variablesIn({ model, node, entry }: Form, field: Field): readonly string[] {
  if (entry) return entryVariablesOf(field, entry.prefixes);
  return variableTableOf(model, node.program.envPrefix).bySlot[field.slot]!;
}
