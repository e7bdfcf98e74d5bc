import type { Source } from '../problems/problem';

/** Where a value was given. */
export interface Origin {
  /** How a message names it: the option as typed, `<file>`, the variable or the key. */
  readonly subject: string;
  /** Lower is stronger: the command line is 0. */
  readonly rank: number;
  /** On the command line, the place of its word. */
  readonly position?: number;
  /** Anywhere else, the variable or the file. */
  readonly source?: Source;
  /** Where a relative path starts, if not at `cwd`. */
  readonly directory?: string;
}
