import { isExclusive } from '../../constraints/group-rules';
import type { Outline } from '../../outline/outline';
import type { CommandNode } from '../../model/commands/command-node';
import type { Messages } from '../../problems/messages';
import { defaultCommandOf } from '../default-command';
import { groupedBy } from '../grouped-by';

type Members = Pick<Outline, 'path' | 'options' | 'arguments' | 'fields' | 'rules' | 'commands'>;

function alternatives(synopses: readonly string[], isRequired: boolean): string[] {
  if (synopses.length === 0) return [];
  if (!isRequired) return [`[${synopses.join(' | ')}]`];
  return [synopses.length === 1 ? synopses[0]! : `(${synopses.join(' | ')})`];
}

/** `[options]`, then the required options and the exclusive groups. */
function optionParts({ options, arguments: places, fields, rules }: Members, messages: Messages): string[] {
  const shown = groupedBy(
    options.filter(({ hidden }) => !hidden),
    ({ field }) => field,
  );
  const positionals = new Set(places.map(({ field }) => field));
  const synopsesOf = (name: string): string[] => shown.get(name)?.map(({ synopsis }) => synopsis) ?? [];
  const required = fields.filter((field) => field.required && !positionals.has(field.name));
  // A group that a positional or a variable can satisfy is no choice among options.
  const others = new Set([...positionals, ...fields.flatMap(({ name, optionless }) => (optionless ? name : []))]);
  const groups = rules.filter((rule) => isExclusive(rule) && !rule.fields.some((name) => others.has(name)));
  return [
    ...(shown.size > 0 ? [`[${messages.optionsPlaceholder}]`] : []),
    ...required.flatMap(({ name }) => alternatives(synopsesOf(name), true)),
    ...groups.flatMap((rule) => alternatives(rule.fields.flatMap(synopsesOf), rule.kind === 'exactlyOne')),
  ];
}

function positionalParts(members: Members): string[] {
  const shown = members.arguments.filter(({ hidden }) => !hidden);
  return shown.toSorted((one, other) => Number(one.tail) - Number(other.tail)).map(({ synopsis }) => synopsis);
}

/** The command that takes a line which names no subcommand. */
function takerOf(members: Members): Members {
  const inner = defaultCommandOf(members)?.outline;
  return inner ? takerOf(inner) : members;
}

export function usageLines({ spec, subcommands }: CommandNode, members: Members, messages: Messages): string[] {
  if (spec.usage !== undefined) return spec.usage.split('\n');
  const taker = takerOf(members);
  const start = [...members.path, ...optionParts(members, messages)].join(' ');
  const withoutCommand = [...members.path, ...optionParts(taker, messages), ...positionalParts(taker)].join(' ');
  if (!subcommands) return [withoutCommand];
  if (withoutCommand !== start) return [withoutCommand, `${start} <${messages.commandPlaceholder}>`];
  const isOptional = subcommands.default || spec.subcommandOptional;
  return [`${start} ${isOptional ? `[${messages.commandPlaceholder}]` : `<${messages.commandPlaceholder}>`}`];
}
