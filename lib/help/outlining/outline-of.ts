import type { CommandOutline, OptionOutline, Outline } from '../../outline/outline';
import { HELP_COMMAND } from '../../model/commands/built-ins';
import { childOf } from '../../model/commands/child-of';
import type { CommandNode } from '../../model/commands/command-node';
import { defaultsOf, type Defaults } from '../../model/types/defaults-of';
import type { Subcommand } from '../../model/commands/subcommands';
import { describeFields } from './field-outline';
import { fileOutlines } from './file-outlines';
import { globalFieldsOf } from './global-fields';
import { argumentOutline, builtInOutline, optionOutline } from './member-outlines';
import { ruleOutlines } from './rule-outlines';
import { Scope } from './scope';
import { settingOutlines } from './setting-outlines';
import { usageLines } from './usage-lines';

/** Gives the node of each subcommand that is to be outlined in full. */
export type Descent = (parent: CommandNode, entry: Subcommand) => CommandNode | undefined;

export const EAGER_DESCENT: Descent = (parent, entry) => (entry.load ? undefined : childOf(parent, entry));
/** As far as help needs, which shows a default subcommand's members with its parent's. */
export const DEFAULT_DESCENT: Descent = (parent, entry) =>
  entry.spec.default ? EAGER_DESCENT(parent, entry) : undefined;

function commandOutline(parent: CommandNode, entry: Subcommand, descend: Descent): CommandOutline {
  const { name, spec } = entry;
  const child = descend(parent, entry);
  return {
    name,
    aliases: [...(spec.aliases ?? [])],
    description: spec.description,
    group: spec.group,
    hidden: !!spec.hidden,
    default: !!spec.default,
    lazy: !!entry.load,
    outline: child && outlineOf(child, descend),
  };
}

function byName(one: OptionOutline, other: OptionOutline): number {
  const nameOf = ({ spellings, shorts }: OptionOutline): string =>
    (spellings[shorts.length] ?? spellings[0]!).replace(/^\W+/, '');
  return nameOf(one).localeCompare(nameOf(other), 'en');
}

/** The one description of a command that help and docs are made from. */
export function outlineOf(node: CommandNode, descend: Descent, defaults: Defaults = defaultsOf(node.model)): Outline {
  const { model, table, program, spec, subcommands } = node;
  const scope = new Scope(node, defaults);
  const { messages } = scope;
  const described = describeFields(scope);
  const builtIns = table.builtIns.filter((option) => table.spellingsFor(option).length > 0);
  const globals = globalFieldsOf(node);
  const options = [
    ...model.options.map((option) => ({
      ...optionOutline(option, described[option.field.slot]!),
      global: globals.has(option.field),
    })),
    ...builtIns.map((option) => builtInOutline(option, table, messages)),
  ];
  const parts = {
    path: node.chain.map(({ name }) => name),
    arguments: model.positionals.map(({ slot }) => argumentOutline(described[slot]!)),
    options: program.sortOptions ? options.sort(byName) : options,
    fields: described.map(({ outline }) => outline),
    ...ruleOutlines(scope),
    commands: subcommands?.all.map((entry) => commandOutline(node, entry, descend)) ?? [],
  };
  const hasHelpCommand = subcommands && !subcommands.byWord.has(HELP_COMMAND);
  const outline: Outline = {
    name: node.name,
    inherits: node.extendsParent,
    version: program.version,
    description: spec.description ?? node.entry?.spec.description,
    details: spec.details,
    usage: usageLines(node, parts, messages),
    ...parts,
    ...settingOutlines(described, parts),
    helpCommand: hasHelpCommand ? { name: HELP_COMMAND, description: messages.helpCommand } : undefined,
    helpName: table.spellingsFor(table.builtIns[0]!).sort((one, other) => other.length - one.length)[0],
    examples: (spec.examples ?? []).map((example) => (typeof example === 'string' ? { command: example } : example)),
    sections: [...(spec.sections ?? [])],
    footer: spec.footer,
    ...fileOutlines(program, messages),
    expandVariables: !!program.expandVariables,
  };
  // This drops the keys that are `undefined`, and leaves nothing shared with the class's own specs.
  return JSON.parse(JSON.stringify(outline));
}
