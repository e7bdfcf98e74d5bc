import type { Class } from '../converters/value-type';
import { builtin } from '../host/builtin';
import type { Output } from '../host/host';
import type { Settings } from '../model/settings';
import { execute } from '../program/run';
import type { Argv } from '../syntax/argv';

/** The settings of `invoke`. `env` defaults to empty, and `stdin` to the answers, or else to no input. */
export interface InvokeSettings extends Omit<Settings, 'stdout' | 'stderr'> {
  /** The lines to type at prompts. Giving them makes the call interactive. */
  answers?: readonly string[];
}

/** What a program did. */
export interface Invocation<T> {
  /** What `run` would resolve to. */
  exitCode: number;
  /** What was written to the `stdout` of the context, help included. */
  stdout: string;
  /** What was written to its `stderr`: problems, warnings and prompts too. */
  stderr: string;
  /** What `bind` would return; `undefined` after help or a problem. */
  instance: T | undefined;
}

/** A real stream, so that a command may pipe into it. */
function recorder(): Output & { text(): string } {
  const chunks: Buffer[] = [];
  const stream = new (builtin('stream').Writable)({
    write(chunk, _encoding, done) {
      chunks.push(chunk);
      done();
    },
  });
  return Object.assign(stream, { text: () => Buffer.concat(chunks).toString() });
}

/**
 * Runs a program as `run` does, with its output captured. It swaps no global, so tests may run side by side.
 * @throws What `run` would reject with.
 * @example const { exitCode, stdout } = await invoke(Git, ['status'], { env: { GIT_DIR: '.git' } });
 */
export async function invoke<T extends object>(
  target: Class<T>,
  argv: Argv = [],
  settings: InvokeSettings = {},
): Promise<Invocation<T>> {
  const { answers, env = {} } = settings;
  const [stdout, stderr] = [recorder(), recorder()];
  const stdin =
    settings.stdin ?? new (builtin('stream').PassThrough)().end((answers ?? []).map((line) => `${line}\n`).join(''));
  const interactive = settings.interactive ?? (answers ? true : undefined);
  const { exitCode, instance } = await execute(target, argv, { ...settings, env, stdout, stderr, stdin, interactive });
  return { exitCode, stdout: stdout.text(), stderr: stderr.text(), instance: instance as T | undefined };
}
