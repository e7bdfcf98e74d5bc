import { spawnSync } from 'node:child_process';
import { setTimeout } from 'node:timers/promises';
import {
  Command,
  CommandError,
  Constrain,
  duration,
  integer,
  Option,
  Positional,
  range,
  type RunContext,
} from 'argbind';

// From the program's name on, every word is the child's, even --help and --.
@Command({ name: 'retry', description: 'Run a command until it succeeds', syntax: { stopAtPositional: true } })
export class Retry {
  @Option({ short: 'n', type: integer, description: 'How often to try' })
  @Constrain(range(1))
  tries = 3;

  @Option({ short: 'w', type: duration, description: 'How long to wait between tries' })
  wait = 1000;

  @Positional({ type: String, description: 'The program to run' })
  program!: string;

  @Positional({ description: 'Its arguments, passed on untouched' })
  args: string[] = [];

  async run({ stderr, cwd }: RunContext): Promise<number> {
    for (let attempt = 1; ; attempt++) {
      const { status, error } = spawnSync(this.program, this.args, { cwd, stdio: 'inherit' });
      if (error) throw new CommandError(`retry: cannot run ${this.program}; check that it is on the PATH`, 127);
      if (status === 0 || attempt === this.tries) return status ?? 1;
      stderr.write(`retry: try ${attempt} of ${this.tries} ended with ${status}\n`);
      await setTimeout(this.wait);
    }
  }
}
