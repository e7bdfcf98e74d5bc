import { childOf } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Subcommand } from '../model/commands/subcommands';
import { DefinitionError } from '../problems/definition-error';
import type { Turn } from './line';

/** A mistake in a command that was not chosen is not this bind's. */
function soundChild(node: CommandNode, entry: Subcommand): CommandNode | undefined {
  try {
    return entry.load ? node.children.get(entry) : childOf(node, entry);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/**
 * The paths of subcommands that some words name, whatever the matcher took those words for. The first takes each name
 * where it first stands, and the others where it stands again. It loads no lazy command.
 */
export function* pathsNamed(parent: CommandNode, words: readonly string[], from = 0): Generator<Turn[]> {
  const { subcommands } = parent;
  let node: CommandNode | undefined;
  for (let position = from; subcommands && position < words.length; position++) {
    const entry = subcommands.byWord.get(words[position]!);
    node ??= entry && soundChild(parent, entry);
    if (!node || node.entry !== entry) continue;
    for (const rest of pathsNamed(node, words, position + 1)) yield [{ node, position, isNamed: true }, ...rest];
  }
  if (!node) yield [];
}
