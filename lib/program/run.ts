import { outcomeOf } from '../binding/bind-async';
import { loadReport } from '../binding/report-door';
import { commandsOf, stoppedBy, type Outcome } from '../binding/outcome';
import type { Class } from '../converters/value-type';
import { exitSoon, isReaderLeft, watchOwnPipes } from '../host/closed-pipe';
import { cwdOf, envOf, stderrOf, stdinOf, stdoutOf, type Environment, type Input, type Output } from '../host/host';
import { setExitCode } from '../host/process';
import { Call } from '../model/call';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { CommandError } from '../problems/command-error';
import { definitionError } from '../problems/definition-error';
import type { Argv } from '../syntax/argv';
import { endingFor, warningText, withLineEnd, type Ending } from './output';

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
  return {
    get stdout() {
      return stdoutOf(settings);
    },
    get stderr() {
      return stderrOf(settings);
    },
    get stdin() {
      return stdinOf(settings);
    },
    env: envOf(settings),
    cwd: cwdOf(settings),
  };
}

async function runCommand(outcome: Outcome): Promise<Ending | number> {
  if (outcome.stop) return endingFor(outcome.stop, outcome);
  const { line, call } = outcome;
  const command: { run?: unknown } = commandsOf(outcome).at(-1)!;
  if (typeof command.run !== 'function')
    throw definitionError(line.node.target, { fault: 'has no run method', fix: 'add one, or use bindOrExit' });
  const warnings = warningText(outcome);
  if (warnings) stderrOf(call.settings).write(warnings);
  try {
    const result: unknown = await command.run(contextFor(call.settings));
    return typeof result === 'number' ? result : 0;
  } catch (thrown) {
    return endingFor(stoppedBy(thrown, outcome).stop!, outcome);
  }
}

/** Binds, prints and runs, and touches nothing of the process that the settings replace. */
export async function execute(
  target: Class,
  argv: Argv | undefined,
  settings: Settings,
): Promise<{ exitCode: number; instance?: object }> {
  let instance, ending;
  try {
    const outcome = await outcomeOf(new Call(target, argv, settings, { prompts: true }));
    if (!outcome.stop) [instance] = commandsOf(outcome);
    ending = await runCommand(outcome);
  } catch (error) {
    if (!(error instanceof CommandError)) throw error;
    const text = withLineEnd(loadReport().escapeControlsInLines(error.message));
    ending = { stream: 'stderr', text, exitCode: error.exitCode };
  }
  if (typeof ending === 'number') return { exitCode: ending, instance };
  if (ending.text) (ending.stream === 'stdout' ? stdoutOf : stderrOf)(settings).write(ending.text);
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
  watchOwnPipes(settings);
  let exitCode = 0;
  try {
    ({ exitCode } = await execute(target, argv, settings));
  } catch (error) {
    if (!isReaderLeft(error)) throw error;
    exitSoon();
  }
  if (!settings.stdout) setExitCode(exitCode);
  return exitCode;
}
