import type { Class } from '../converters/value-type';
import type { FieldOutline, OptionOutline, Outline } from '../outline/outline';
import { defaultCommandOf, withDefaultCommand } from '../help/default-command';
import { outlineOf } from '../help/outline-of';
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

/** A subcommand's outline without the options and rules that its parent has already listed in the same words. */
function withoutInherited(outline: Outline, parent: Outline): Outline {
  const wordsOf = (option: OptionOutline): string => JSON.stringify({ ...option, global: undefined });
  const listed = new Set(parent.options.map(wordsOf));
  const rules = new Set([...parent.rules.map(({ description }) => description), ...parent.constraints]);
  return {
    ...outline,
    options: outline.options.filter((option) => !listed.has(wordsOf(option)) || (!!option.field && !outline.inherits)),
    rules: outline.rules.filter(({ description }) => !rules.has(description)),
    constraints: outline.constraints.filter((description) => !rules.has(description)),
  };
}

/** What a document lists under a command. A hidden default subcommand has no part of its own, so it is listed here. */
export function referenceOf(outline: Outline, { parents, messages }: Manual): Outline {
  const parent = parents.get(outline);
  const whole = defaultCommandOf(outline)?.hidden ? withDefaultCommand(outline, messages) : outline;
  return parent ? withoutInherited(whole, parent) : whole;
}

/** Each field that reads a variable, once, with the command that it was first met in. */
export function variableFields({ commands }: Manual): { field: FieldOutline; command: Outline }[] {
  const all = commands.flatMap((command) => command.fields.map((field) => ({ field, command })));
  const seen = new Set<string>();
  return all.filter(
    ({ field }) => !field.hidden && field.env.length > 0 && !seen.has(field.env[0]!) && seen.add(field.env[0]!),
  );
}
