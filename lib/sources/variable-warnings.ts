import { variablePrefixOf, variableTableOf } from '../model/fields/names';
import { loadStrays } from './doors';
import type { Gathered } from './gathered';

/** Warns of variables that have the program's prefix and look like a slip of the finger. */
export function withVariableWarnings(gathered: Gathered, envPrefix: string): Gathered {
  const { sources, warnings } = gathered;
  const { forms, variables } = sources;
  const prefix = variablePrefixOf(envPrefix);
  const isRead = (name: string): boolean => forms.some(({ model }) => variableTableOf(model, envPrefix).all.has(name));
  const unread = variables.flatMap(({ set }) => set.names().filter((name) => name.startsWith(prefix) && !isRead(name)));
  if (unread.length === 0) return gathered;
  return { ...gathered, warnings: warnings.concat(loadStrays().strayWarnings([...new Set(unread)], prefix, gathered)) };
}
