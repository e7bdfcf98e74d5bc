import type { Class } from '../converters/value-type';
import type { FieldOutline, Outline } from '../outline/outline';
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
  readonly program: Program;
  readonly messages: Messages;
}

/** A term and what it means. */
export type Definition = readonly [term: string, meaning: string];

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
  return { root, commands: shownCommands(root), program: node.program, messages: messagesWith(node.program.messages) };
}

/** A subcommand's outline without the options that its parent has already listed in the same words. */
export function withoutInherited(outline: Outline, { commands }: Manual): Outline {
  const parent = commands.find((other) => other.commands.some((command) => command.outline === outline));
  const listed = new Set(parent?.options.map((option) => JSON.stringify(option)));
  const rules = new Set([
    ...(parent?.rules ?? []).map(({ description }) => description),
    ...(parent?.constraints ?? []),
  ]);
  return {
    ...outline,
    options: outline.options.filter(
      (option) => !listed.has(JSON.stringify(option)) || (!!option.field && !outline.inherits),
    ),
    rules: outline.rules.filter(({ description }) => !rules.has(description)),
    constraints: outline.constraints.filter((description) => !rules.has(description)),
  };
}

/** Each field that reads a variable, once, with the command that it was first met in. */
export function variableFields({ commands }: Manual): { field: FieldOutline; command: Outline }[] {
  const all = commands.flatMap((command) => command.fields.map((field) => ({ field, command })));
  const seen = new Set<string>();
  return all.filter(
    ({ field }) => !field.hidden && field.env.length > 0 && !seen.has(field.env[0]!) && seen.add(field.env[0]!),
  );
}

export function environmentOf(manual: Manual): Definition[] {
  return variableFields(manual).map(({ field, command }) => {
    const option = command.options.find((one) => one.field === field.name);
    const member = option?.synopsis ?? command.arguments.find((one) => one.field === field.name)!.synopsis;
    const notes = [
      member,
      ...field.fileEnv.slice(0, 1).map((variable) => manual.messages.secretFileNote({ variable })),
    ];
    return [field.env.join(', '), [field.description, `(${notes.join('; ')})`].filter(Boolean).join(' ')];
  });
}

export function filesOf({ root, messages }: Manual): Definition[] {
  return [
    ...root.envFiles.map((path): Definition => [path, messages.envFileNote]),
    ...root.configFiles.map((path): Definition => [path, messages.configFileNote]),
  ];
}

/** Empty if the program has a section of its own on the subject. */
export function exitCodesOf({ root, messages }: Manual): Definition[] {
  const isStated = root.sections.some(
    ({ title }) => title === messages.exitCodes || /^exit (code|status)/i.test(title),
  );
  const meanings = [messages.exitSuccess, messages.exitFailure, messages.exitUsage];
  return isStated ? [] : meanings.map((meaning, code) => [String(code), meaning]);
}
