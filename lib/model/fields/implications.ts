import { definitionError } from '../../problems/definition-error';
import type { Field, Implication, OptionModel } from '../model';

function faultIn(field: Field | undefined): string | undefined {
  if (!field) return 'no field';
  if (field.isMethod) return 'a method';
  if (field.entries) return 'a list or map of classes';
  return field.spec.config ? 'a config option' : undefined;
}

/** Looks up the fields that each `implies` names, from the class that it stands in. Throws a `DefinitionError`. */
export function implicationsOf(options: readonly OptionModel[], fields: ReadonlyMap<string, Field>): Implication[] {
  return options
    .filter(({ spec }) => spec.implies)
    .map((option) => {
      const { holder, member } = option.field;
      const values = Object.entries(option.spec.implies!).map(([name, value]) => {
        const field = fields.get(holder.path + name);
        const fault = faultIn(field);
        if (!fault) return [field!, value] as const;
        const fix = "name a field that has @Option, @Flag or @Positional, or one in a nested class as 'db.host'";
        throw definitionError(holder.target, { member, fault: `implies '${name}', which is ${fault}`, fix });
      });
      return { option, values: values.filter(([, value]) => value !== undefined) };
    });
}
