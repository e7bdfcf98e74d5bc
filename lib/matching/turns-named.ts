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

/** The path of subcommands that some words name, whatever the matcher took those words for. It loads no lazy one. */
export function turnsNamed(root: CommandNode, words: readonly string[]): Turn[] {
  const turns: Turn[] = [];
  let node = root;
  words.forEach((word, position) => {
    const entry = node.subcommands?.byWord.get(word);
    const child = entry && soundChild(node, entry);
    if (child) turns.push({ node: (node = child), position, isNamed: true });
  });
  return turns;
}
