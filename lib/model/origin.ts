import type { Finding } from '../problems/finding';
import type { Source } from '../problems/problem';

/** Where a value was given. */
export interface Origin {
  /** How a message names it: the option as typed, `<file>`, the variable or the key. */
  readonly subject: string;
  /** Lower is stronger: the command line is 0. */
  readonly rank: number;
  /** On the command line, the place of its word. */
  readonly position?: number;
  /** On the command line, its place among the occurrences, which tells apart the letters of a cluster. */
  readonly row?: number;
  /** Anywhere else, the variable or the file. */
  readonly source?: Source;
  /** Where a relative path starts, if not at `cwd`. */
  readonly directory?: string;
}

/** Where each kind of source starts in the order of strength. Files of one kind count on from there. */
export const RANK = { line: 0, environment: 1, envFile: 2, namedConfig: 1e8, configFile: 1e9, prompt: 2e9 } as const;

/** A finding about a field, placed where its value was given. */
export function placed(finding: Finding, field: string, { position, source }: Origin): Finding {
  return { ...finding, field, position, source };
}
