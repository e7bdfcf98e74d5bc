import type { CommandNode } from '../model/commands/command-node';
import type { Use } from '../model/commands/spellings';
import type { Findings } from '../problems/finding';
import type { Expansion } from '../syntax/response-files.feature';
import type { Segment } from './segment';

/** A line that asks for text, and not for work. */
export type Request =
  | { readonly topic: 'help' | 'version' }
  /** `--completion`: the option as typed, its place, and the shell that it names. */
  | { readonly topic: 'completion'; readonly use: Use; readonly position: number; readonly text: string }
  /** A completion script's question. */
  | { readonly topic: 'candidates' };

/** The point at which a subcommand took over. */
export interface Turn {
  readonly node: CommandNode;
  /** The place of its name, or of the first word that a default subcommand read. */
  readonly position: number;
  readonly isNamed: boolean;
}

/** A command line, sorted into commands and occurrences. Nothing in it is converted. */
export interface Line {
  /** With response files spliced in. */
  readonly words: readonly string[];
  readonly expansion: Expansion | undefined;
  /** The chosen command. */
  readonly node: CommandNode;
  /** The last command that was named; a default subcommand is chosen, but not named. */
  readonly named: CommandNode;
  readonly turns: readonly Turn[];
  /** One for each instance, the root's first. */
  readonly segments: readonly Segment[];
  readonly request: Request | undefined;
  readonly findings: Findings;
  /** The place of the `--` that ended the options, or -1. */
  readonly terminator: number;
  /** Places of the words that `allowUnknown` set aside. */
  readonly setAside: number[];
  /** Places of the words right after an unknown option, which may have been meant as its values. */
  readonly doubtful: ReadonlySet<number> | undefined;
  /** Whether a `standalone` option ended up on. */
  readonly isStandalone: boolean;
  /** Whether so much is unknown, such as the command, that nothing can be called missing. */
  readonly isLost: boolean;
  /** Whether a subcommand is unknown or missing. */
  readonly lacksCommand: boolean;
}

/** The command whose syntax held at a word. */
export function nodeAt({ node, turns }: Line, position: number): CommandNode {
  return turns.findLast((turn) => turn.position <= position)?.node ?? node.chain[0]!;
}

/** The commands at the end of the path whose default subcommand took over with no name typed. */
export function passedOver({ node, named }: Line): CommandNode[] {
  return node.chain.slice(named.chain.length - 1, -1);
}
