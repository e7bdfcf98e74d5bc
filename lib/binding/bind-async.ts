import type { Class } from '../converters/value-type';
import { exit } from '../host/process';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { Interrupted } from '../problems/command-error';
import type { Argv } from '../syntax/argv';
import { attemptAsync } from './attempt-async';
import { instanceOf } from './bind';

/**
 * As `bind`, and also prompts, loads lazy commands, and waits for an async `create`, schema or method.
 * Ctrl-C at a prompt on the process's own terminal ends the process with 130.
 * @example const args = await bindAsync(Login);
 */
export async function bindAsync<T extends object>(
  target: Class<T>,
  argv?: Argv,
  settings: Settings = NO_SETTINGS,
): Promise<T> {
  try {
    return instanceOf(await attemptAsync(target, argv, settings));
  } catch (error) {
    if (error instanceof Interrupted && !settings.stdin) exit(error.exitCode);
    throw error;
  }
}
