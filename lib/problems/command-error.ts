import { shareIdentity } from './identity';

/**
 * A command could not do its work. `run` prints the message alone, with no usage or stack trace.
 * @example throw new CommandError('the disk is full', 3);
 */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  /** What `run` resolves to. Default: 1. */
  readonly exitCode: number;

  constructor(message: string, exitCode = 1) {
    super(message);
    this.exitCode = exitCode;
  }
}

shareIdentity(CommandError, 'CommandError');

const SIGINT_EXIT_CODE = 130;

/** Ctrl-C at a prompt. */
export class Interrupted extends CommandError {
  constructor() {
    super('', SIGINT_EXIT_CODE);
  }
}

shareIdentity(Interrupted, 'Interrupted');
