import { childOf } from './child-of';
import type { CommandNode } from './command-node';
import type { Subcommand } from './subcommands';

/** The node of each subcommand of each command, lazy ones included. The root comes first. */
export type Tree = ReadonlyMap<CommandNode, ReadonlyMap<Subcommand, CommandNode>>;

export async function loadTree(root: CommandNode): Promise<Tree> {
  const tree = new Map<CommandNode, Map<Subcommand, CommandNode>>([[root, new Map()]]);
  // A map's iterator also visits the entries that are added on the way.
  for (const [node, children] of tree) {
    for (const entry of node.subcommands?.all ?? []) {
      const child = childOf(node, entry, await entry.load?.());
      children.set(entry, child);
      tree.set(child, new Map());
    }
  }
  return tree;
}
