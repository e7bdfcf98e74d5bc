import { Command, filePath, Flag, Option, type RunContext } from 'argbind';
import { resolve } from 'node:path';
import { Store } from './store';

// This file imports no subcommand: each of them imports it, and main.ts imports them.
@Command({
  name: 'todo',
  version: '1.0.0',
  description: 'Keep a list of things to do',
  envPrefix: 'TODO',
  completion: true,
})
export class Todo {
  @Option({ short: 'f', type: filePath, description: 'Where the list is kept' })
  file = 'todo.json';

  @Flag({ short: 'q', description: 'Do not confirm changes' })
  quiet = false;

  protected open({ cwd }: RunContext): Store {
    return new Store(resolve(cwd, this.file));
  }

  protected confirm({ stdout }: RunContext, message: string): void {
    if (!this.quiet) stdout.write(`${message}\n`);
  }
}
