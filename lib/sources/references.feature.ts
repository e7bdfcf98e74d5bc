// `${NAME}` in env files and config files.
import type { Assignment } from '../formats/dotenv';
import { References } from '../formats/references';
import type { Sources } from './sources';
import { ProgramVariables } from './variables/readers-of';

export { referencedNames } from '../formats/references';

/** What expands references for sources that have the environment, and for the env files with these assignments. */
export function referencesAmong({ variables, forms }: Sources, assignments: readonly Assignment[]): References {
  const environment = variables[0]!.set;
  let program: ProgramVariables | undefined;
  const isSecret = (name: string): boolean =>
    (program ??= new ProgramVariables(forms)).readersOf(name).some(({ spec }) => spec.secret);
  return new References((name) => environment.written(name), assignments, isSecret);
}
