/** What kind of mistake a problem is. Codes are stable; the wording of messages is not. */
export type ProblemCode =
  | 'unknown-option'
  | 'ambiguous-option'
  | 'missing-value'
  | 'unexpected-value'
  | 'invalid-value'
  | 'repeated-option'
  | 'missing-required'
  | 'unexpected-argument'
  | 'unknown-command'
  | 'missing-command'
  | 'constraint-failed'
  | 'conflict'
  | 'invalid-syntax'
  | 'unreadable-file'
  | 'invalid-file'
  | 'unknown-key'
  | 'limit-exceeded'
  | 'rejected';

/** Where a value came from. A value from an env file has kind `'env'` and a `file`. */
export interface Source {
  /** `'file'` is a config file, and `'default'` means that no source supplied the value. */
  kind: 'argv' | 'env' | 'file' | 'prompt' | 'default';
  /** The option as typed, the variable or the key. */
  name?: string;
  /** The config, env or response file. */
  file?: string;
  /** The line in `file`, counted from 1. */
  line?: number;
}

/** One mistake in a command line, a variable or a file. */
export interface Problem {
  /** The kind of mistake. */
  code: ProblemCode;
  /** The cause on the first line, and tips on the lines after it. */
  message: string;
  /** The field that it concerns, such as `'port'` or `'db.host'`. */
  field?: string;
  /** The place in `argv` of the word, or of the `@file` that the word came from. */
  index?: number;
  /** Where the mistake was made. */
  source?: Source;
  /** What may have been meant, the likeliest first. */
  suggestions?: readonly string[];
}
