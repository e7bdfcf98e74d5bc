import { suffixesOf, variableTableOf } from './fields/names';
import type { Form } from './form';
import type { Field } from './model';

/** The variables that a field reads in its form. In an entry, stated names do not apply. */
export function variablesIn({ model, node, entry }: Form, field: Field): readonly string[] {
  if (!entry) return variableTableOf(model, node.program.envPrefix).bySlot[field.slot]!;
  return field.entries ? [] : entry.prefixes.flatMap((prefix) => suffixesOf(field).map((suffix) => prefix + suffix));
}
