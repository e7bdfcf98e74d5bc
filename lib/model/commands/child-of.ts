import type { Class } from '../../converters/value-type';
import { definitionError } from '../../problems/definition-error';
import { CommandNode } from './command-node';
import { awaited, type Steps } from '../steps';
import type { Subcommand } from './subcommands';

/** The node of a subcommand. `loaded` is what a lazy one's function gave. */
export function childOf(parent: CommandNode, entry: Subcommand, loaded: unknown = entry.target): CommandNode {
  let child = parent.children.get(entry);
  if (child && child.target === loaded) return child;
  if (typeof loaded !== 'function') {
    const fix = "return the class itself, as in import('./file').then((module) => module.Name)";
    throw definitionError(parent.target, { fault: `has the lazy command '${entry.name}', which gave no class`, fix });
  }
  if (parent.chain.some(({ target }) => target === loaded)) {
    throw definitionError(parent.target, { fault: `has '${entry.name}' below itself`, fix: 'break the cycle' });
  }
  parent.children.set(entry, (child = new CommandNode(loaded as Class, parent.program, parent, entry)));
  return child;
}

/** The node of a lazy subcommand. */
export function* loadChild(parent: CommandNode, entry: Subcommand): Steps<CommandNode> {
  const delay = { target: parent.target, fault: `loads '${entry.name}' lazily` };
  return childOf(parent, entry, yield* awaited(entry.load!(), delay));
}

/** The default subcommand, its own default subcommand, and so on. */
export function defaultsBelow(node: CommandNode): CommandNode[] {
  const entry = node.subcommands?.default;
  const child = entry && childOf(node, entry);
  return child ? [child, ...defaultsBelow(child)] : [];
}
