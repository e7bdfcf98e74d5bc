import type { Class } from '../converters/value-type';
import { exit } from '../host/process';
import { Call } from '../model/call';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { perform } from '../model/steps';
import { Interrupted } from '../problems/command-error';
import { HelpRequested } from '../problems/help-requested';
import type { Argv } from '../syntax/argv';
import { instanceOf, type Outcome } from './outcome';
import { stages } from './stages';

/** Runs a bind to its end, waiting wherever it has to. */
export async function outcomeOf(call: Call): Promise<Outcome> {
  const outcome = await perform(stages(call));
  return outcome.laterText ? { ...outcome, stop: new HelpRequested(await outcome.laterText, 'completion') } : outcome;
}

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
    return instanceOf(await outcomeOf(new Call(target, argv, settings, { prompts: true })));
  } catch (error) {
    if (error instanceof Interrupted && !settings.stdin) exit(error.exitCode);
    throw error;
  }
}
