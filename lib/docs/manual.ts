import type { Class } from '../converters/value-type';
import type { OptionOutline, Outline } from '../outline/outline';
import { defaultCommandOf, withDefaultCommand } from '../help/default-command';
import { outlineOf } from '../help/outlining/outline-of';
import type { Program } from '../model/commands/command-node';
import { loadTree } from '../model/commands/load-tree';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { messagesWith, type Messages } from '../problems/messages';

/** What every generated document is made from. */
export interface Manual {
  readonly root: Outline;
  /** The root and each subcommand that is not hidden, depth first. */
  readonly commands: readonly Outline[];
  readonly parents: ReadonlyMap<Outline | undefined, Outline>;
  readonly program: Program;
  readonly messages: Messages;
}

function shownCommands(outline: Outline): Outline[] {
  return [
    outline,
    ...outline.commands.filter(({ hidden }) => !hidden).flatMap((command) => shownCommands(command.outline!)),
  ];
}

export async function manualOf(target: Class, settings: Settings): Promise<Manual> {
  const node = rootOf(target, settings);
  const tree = await loadTree(node);
  const root = outlineOf(node, (parent, entry) => tree.get(parent)?.get(entry));
  const commands = shownCommands(root);
  const parents = new Map(
    commands.flatMap((parent) => parent.commands.map(({ outline }) => [outline, parent] as const)),
  );
  return { root, commands, parents, program: node.program, messages: messagesWith(node.program.messages) };
}

/** A subcommand's outline without the options, keys and rules that its parent has already listed in the same words. */
function withoutInherited(outline: Outline, parent: Outline): Outline {
  const wordsOf = (option: OptionOutline): string => JSON.stringify({ ...option, global: undefined });
  const listed = new Set(parent.options.map(wordsOf));
  const keys = new Set(outline.inherits ? parent.keys.map((key) => JSON.stringify(key)) : []);
  // The rules of entries come with their list or map.
  const fields = new Set(parent.fields.flatMap(({ name, entries }) => (entries && outline.inherits ? name : [])));
  const rules = new Set([...parent.rules.map(({ description }) => description), ...parent.constraints]);
  return {
    ...outline,
    options: outline.options.filter((option) => !listed.has(wordsOf(option)) || (!!option.field && !outline.inherits)),
    fields: outline.fields.filter(({ name }) => !fields.has(name)),
    keys: outline.keys.filter((key) => !keys.has(JSON.stringify(key))),
    rules: outline.rules.filter(({ description }) => !rules.has(description)),
    constraints: outline.constraints.filter((description) => !rules.has(description)),
  };
}

/** A hidden default subcommand has no part of its own in a document, so its members go with its parent's. */
function withHiddenDefault(outline: Outline, messages: Messages): Outline {
  return defaultCommandOf(outline)?.hidden ? withDefaultCommand(outline, messages) : outline;
}

/** What a document lists under a command. The variables have a list of their own, for the whole program. */
export function referenceOf(outline: Outline, { parents, messages }: Manual): Outline {
  const parent = parents.get(outline);
  const whole = { ...withHiddenDefault(outline, messages), variables: [] };
  return parent ? withoutInherited(whole, parent) : whole;
}

/** What all the commands have that is not hidden. Of the items that share a name, the first stands for all. */
export function acrossCommands<Item extends { hidden: boolean }>(
  { commands, messages }: Manual,
  itemsOf: (command: Outline) => readonly Item[],
  nameOf: (item: Item) => string | undefined,
): Item[] {
  const first = new Map<string, Item>();
  for (const item of commands.flatMap((command) => itemsOf(withHiddenDefault(command, messages)))) {
    const name = nameOf(item);
    if (name !== undefined && !item.hidden && !first.has(name)) first.set(name, item);
  }
  return [...first.values()];
}
