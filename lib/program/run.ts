import type { Attempt } from '../binding/attempt';
import { attemptAsync } from '../binding/attempt-async';
import { wordingOf } from '../binding/error-of';
import { asOwnError } from '../binding/methods';
import type { Class } from '../converters/value-type';
import { cwdOf, envOf, stderrOf, stdinOf, stdoutOf, type Environment, type Input, type Output } from '../host/host';
import { setExitCode } from '../host/process';
import { quietOnClosedPipe } from '../host/write';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { CommandError, Interrupted } from '../problems/command-error';
import { definitionError } from '../problems/definition-error';
import { escapeControlsInLines } from '../problems/echo';
import { HelpRequested } from '../problems/help-requested';
import { UsageError } from '../problems/usage-error';
import type { Argv } from '../syntax/argv';
import { endingFor, withLineEnd, type Ending } from './output';
import { warningText } from './warning-text';

/** What a command's `run` method gets. A command that uses these in place of `process` can be tested with `invoke`. */
export interface RunContext {
  /** For results. */
  readonly stdout: Output;
  /** For messages. */
  readonly stderr: Output;
  /** The input. */
  readonly stdin: Input;
  /** The variables of the call, without those of env files. */
  readonly env: Environment;
  /** Where relative paths start. */
  readonly cwd: string;
}

function contextFor(settings: Settings): RunContext {
  const [stdout, stderr] = [stdoutOf(settings), stderrOf(settings)];
  return {
    stdout: settings.stdout ?? quietOnClosedPipe(stdout),
    stderr: settings.stderr ?? quietOnClosedPipe(stderr),
    get stdin() {
      return stdinOf(settings);
    },
    env: envOf(settings),
    cwd: cwdOf(settings),
  };
}

function endingForThrown(thrown: unknown, attempt: Attempt): Ending {
  if (thrown instanceof HelpRequested) return endingFor(thrown, attempt);
  if (thrown instanceof UsageError) return endingFor(asOwnError(attempt, thrown), attempt);
  if (!(thrown instanceof CommandError)) throw thrown;
  const text = withLineEnd(escapeControlsInLines(wordingOf(attempt).conceal(thrown.message)));
  return { stream: 'stderr', text, exitCode: thrown.exitCode };
}

async function runCommand(attempt: Attempt, context: RunContext): Promise<Ending | number> {
  if (attempt.stop) return endingFor(attempt.stop, attempt);
  const { instance, node } = attempt.fillings.at(-1)!;
  const { run: method } = instance as { run?: unknown };
  if (typeof method !== 'function')
    throw definitionError(node.target, { fault: 'has no run method', fix: 'add one, or use bindOrExit' });
  const warnings = warningText(attempt);
  if (warnings) context.stderr.write(warnings);
  try {
    const result: unknown = await method.call(instance, context);
    return typeof result === 'number' ? result : 0;
  } catch (thrown) {
    return endingForThrown(thrown, attempt);
  }
}

/** Binds, prints and runs, and touches nothing of the process that the settings replace. */
export async function execute(
  target: Class,
  argv: Argv | undefined,
  settings: Settings,
): Promise<{ exitCode: number; instance?: object }> {
  let attempt;
  try {
    attempt = await attemptAsync(target, argv, settings);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    if (!(error instanceof Interrupted)) stderrOf(settings).write(withLineEnd(escapeControlsInLines(error.message)));
    return { exitCode: error.exitCode };
  }
  const context = contextFor(settings);
  const ending = await runCommand(attempt, context);
  const instance = attempt.stop ? undefined : attempt.fillings[0]!.instance;
  if (typeof ending === 'number') return { exitCode: ending, instance };
  if (ending.text) context[ending.stream].write(ending.text);
  return { exitCode: ending.exitCode, instance };
}

/**
 * Binds as `bindAsync` does, prints as `bindOrExit` does, and then awaits the chosen command's `run(context)`.
 * It sets `process.exitCode`, unless `settings.stdout` is given, and never calls `process.exit`.
 * @returns The exit code: the number that the method returned, else 0; 2 for bad input; a `CommandError`'s own.
 * @throws DefinitionError if the command has no `run` method, and whatever else the method throws.
 * @example await run(Git);
 */
export async function run(target: Class, argv?: Argv, settings: Settings = NO_SETTINGS): Promise<number> {
  const { exitCode } = await execute(target, argv, settings);
  if (!settings.stdout) setExitCode(exitCode);
  return exitCode;
}
