import { childOf } from './child-of';
import type { CommandNode } from './command-node';

function* commandsBelow(node: CommandNode): Generator<CommandNode> {
  for (const entry of node.subcommands?.all ?? []) {
    if (entry.load) continue;
    const child = childOf(node, entry);
    yield child;
    yield* commandsBelow(child);
  }
}

/**
 * A command, those above it, and those below it that are not lazy. They are made one at a time, so that the models of
 * commands that were not chosen are built only if needed.
 */
export function* commandsAround(node: CommandNode): Generator<CommandNode> {
  yield* node.chain.reverse();
  yield* commandsBelow(node);
}
