import type { Class } from '../converters/value-type';
import { Call } from '../model/call';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { performNow } from '../model/steps';
import type { HelpTopic } from '../problems/help-requested';
import type { Problem } from '../problems/problem';
import type { UsageError } from '../problems/usage-error';
import type { Argv } from '../syntax/argv';
import { commandsOf, instanceOf } from './outcome';
import { stages } from './stages';

/** What `tryBind` returns. `partial` is the instance with every value that did bind. */
export type BindResult<T> =
  | { status: 'bound'; value: T }
  | { status: 'help'; topic: HelpTopic; text: string }
  | { status: 'failed'; error: UsageError; problems: readonly Problem[]; partial: Partial<T> };

/**
 * Fills an instance of the class, or of the chosen subcommand. It never prints, prompts or exits.
 * @param argv The words without the program's name, or one string. Default: the process's own.
 * @throws UsageError with every problem, HelpRequested for `--help` or `--version`, or DefinitionError.
 * @example const { port } = bind(Serve, ['--port', '80']);
 */
export function bind<T extends object>(target: Class<T>, argv?: Argv, settings: Settings = NO_SETTINGS): T {
  return instanceOf(performNow(stages(new Call(target, argv, settings, {}))));
}

/**
 * As `bind`, but returns the outcome as a value.
 * @throws DefinitionError for a mistake in the class.
 * @example const result = tryBind(Serve, argv); if (result.status === 'failed') log(result.problems);
 */
export function tryBind<T extends object>(
  target: Class<T>,
  argv?: Argv,
  settings: Settings = NO_SETTINGS,
): BindResult<T> {
  const outcome = performNow(stages(new Call(target, argv, settings, { keepsPartial: true })));
  const { stop } = outcome;
  if (stop && 'topic' in stop) return { status: 'help', topic: stop.topic, text: stop.text };
  const value = (commandsOf(outcome)[0] ?? {}) as T;
  return stop ? { status: 'failed', error: stop, problems: stop.problems, partial: value } : { status: 'bound', value };
}
