import { RANK } from '../model/origin';
import { Findings } from '../problems/finding';
import { firstSupply } from '../sources/first-supply';
import type { Notes, Supplier } from '../sources/supply';
import type { Survey } from './survey';

export const newNotes = (): Notes => ({ findings: new Findings(), warnings: [] });

/** The variables and config files of the bind as one source for the survey's forms, or `undefined` if it had none. */
export function otherSourcesOf(
  { bind, parts }: Survey,
  variables = bind?.sources.variables ?? [],
): Supplier | undefined {
  if (!bind) return undefined;
  const { configs, forms } = bind.sources;
  // What ranks with the line only holds a config option's own value in place.
  const suppliers = [...variables, ...configs.filter(({ rank }) => rank > RANK.line)];
  const supplyFor: Supplier['supplyFor'] = (form, field, notes) => {
    const at = parts.findIndex((part) => part.form === form);
    return field.entries
      ? bind.converted.gathered.sheets[at]!.cells[field.slot]
      : firstSupply(suppliers, forms[at]!, field, notes);
  };
  return suppliers.length > 0 ? { supplyFor } : undefined;
}
