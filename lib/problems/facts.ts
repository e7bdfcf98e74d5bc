import type { Limit } from './limits';

/**
 * What the message function for each problem code is given. Text that a user typed is already shortened and
 * escaped, a secret is left out, and each `reason` is already worded.
 */
export interface ProblemFacts {
  /** `asValue` is set when the word could be meant as a positional, after `--`. */
  'unknown-option': { option: string; suggestions: readonly string[]; asValue: boolean };
  'ambiguous-option': { option: string; suggestions: readonly string[] };
  /** `attached` is how to write the option-like word that followed as the value: `--file=-x`. */
  'missing-value': { subject: string; needed: number; given: number; attached?: string };
  'unexpected-value': { option: string };
  /** `subject` is the option, argument, variable or key; `convert` has none. */
  'invalid-value': { subject?: string; value?: string; reason?: string; suggestions: readonly string[] };
  'repeated-option': { option: string };
  /**
   * Any one of `subjects` will do. `neededBy` is what made it required, `variable` and `key` are other ways to supply
   * it, and `takenBy` is a many-word option that may have taken its words.
   */
  'missing-required': {
    subjects: readonly string[];
    neededBy?: string;
    variable?: string;
    key?: string;
    takenBy?: string;
  };
  /**
   * `words` holds the first few of `count` words. `attached` is how to give the first to the flag before it, and
   * `suggestions` are commands that it may have been meant as.
   */
  'unexpected-argument': {
    words: readonly string[];
    count: number;
    attached?: string;
    suggestions?: readonly string[];
  };
  'unknown-command': { command: string; suggestions: readonly string[]; commands: readonly string[] };
  'missing-command': { commands: readonly string[] };
  /** A constraint on a class has no `subject`. `variable` and `key` are ways to supply a field that nothing did. */
  'constraint-failed': { subject?: string; value?: string; reason?: string; variable?: string; key?: string };
  conflict: { subjects: readonly string[] };
  'invalid-syntax': { quote: string };
  'unreadable-file': { file: string; reason: string; namedBy?: string };
  /** The file and line are put before the message, as for every problem in a file. */
  'invalid-file': { reason: string };
  'unknown-key': { key: string; suggestions: readonly string[] };
  'limit-exceeded': { limit: Limit; most: number };
  rejected: { message: string };
}
