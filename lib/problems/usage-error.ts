import { shareIdentity } from './identity';
import type { Problem } from './problem';

/**
 * Bad input. Binding throws it with every problem found; a method or `run` may throw one of its own.
 * @example throw new UsageError('--from must come before --to');
 */
export class UsageError extends Error {
  override readonly name = 'UsageError';
  /** The exit code that `bindOrExit` and `run` give for it. */
  readonly exitCode: number = 2;
  /** The problems, those on the command line first. At most 100 are listed. */
  readonly problems: readonly Problem[];

  /**
   * @param message Becomes one problem with the code `'rejected'`, unless `problems` is given.
   * @param problems The problems that `message` sums up.
   */
  constructor(message: string, problems?: readonly Problem[]) {
    super(message);
    this.problems = problems ?? [{ code: 'rejected', message }];
  }
}

shareIdentity(UsageError, 'UsageError');
