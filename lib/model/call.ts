import type { ConverterContext } from '../converters/converter';
import type { Class } from '../converters/value-type';
import { cwdOf } from '../host/host';
import type { Argv } from '../syntax/argv';
import type { CommandNode } from './commands/command-node';
import { rootOf } from './commands/root-of';
import type { Settings } from './settings';

/** How the entry points differ. */
export interface Manner {
  /** Whether prompts may ask, if the settings allow it too. */
  readonly prompts?: boolean;
  /** Whether an instance is wanted even if there are problems. */
  readonly keepsPartial?: boolean;
  /** Whether the user has no command line, so that a problem must not send them to an option. */
  readonly hasNoLine?: boolean;
}

/** What a bind was asked to do. */
export class Call implements ConverterContext {
  readonly root: CommandNode;

  constructor(
    target: Class,
    readonly argv: Argv | undefined,
    readonly settings: Settings,
    readonly manner: Manner,
  ) {
    this.root = rootOf(target, settings);
  }

  /** Asked only when a path needs it, since the process's folder may have been deleted. */
  get directory(): string {
    return cwdOf(this.settings);
  }
}
