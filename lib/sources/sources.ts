import type { References } from '../formats/references';
import type { Form } from '../model/form';
import type { Findings } from '../problems/finding';
import type { CommandLine } from './command-line';
import type { Supplier } from './supply';
import type { Variables } from './variables/variables';

/** What went wrong in opening the files of one kind. */
export interface FileTrouble {
  readonly findings: Findings;
  /** Whether a file could not be read whole, so that a field may only seem to be missing. */
  readonly isPartial: boolean;
}

/** The sources of one bind, open and ready to be asked. Each list has its strongest first. */
export interface Sources {
  /** Those of the chosen commands, the root's first. */
  readonly forms: readonly Form[];
  readonly line: CommandLine;
  /** The environment, and then the env files. */
  readonly variables: readonly Variables[];
  /** The files that `config` options name, and then `configFiles`. */
  readonly configs: readonly (Supplier & { readonly rank: number })[];
  readonly answers: readonly Supplier[];
  /** With `expandVariables`. */
  readonly references: References | undefined;
  readonly envTrouble: FileTrouble | undefined;
  readonly configTrouble: FileTrouble | undefined;
  /** The entries of lists and maps that could not be read whole. */
  readonly partialEntries?: ReadonlySet<Form>;
}
