import { isExclusive } from '../constraints/group-rules';
import type { Outline } from '../outline/outline';
import type { CommandNode } from '../model/commands/command-node';
import type { Messages } from '../problems/messages';

type Parts = Pick<Outline, 'path' | 'options' | 'arguments' | 'fields' | 'rules'>;

function alternatives(synopses: readonly string[], isRequired: boolean): string[] {
  if (synopses.length === 0) return [];
  if (!isRequired) return [`[${synopses.join(' | ')}]`];
  return [synopses.length === 1 ? synopses[0]! : `(${synopses.join(' | ')})`];
}

/** `[options]`, then the required options and the exclusive groups. */
function optionParts({ options, arguments: places, fields, rules }: Parts, messages: Messages): string[] {
  const shown = options.filter(({ hidden }) => !hidden);
  const isPositional = (name: string): boolean => places.some(({ field }) => field === name);
  const synopsesOf = (name: string): string[] =>
    shown.filter(({ field }) => field === name).map(({ synopsis }) => synopsis);
  const required = fields.filter((field) => field.required && !isPositional(field.name));
  const groups = rules.filter((rule) => isExclusive(rule) && !rule.fields.some(isPositional));
  return [
    ...(shown.length > 0 ? [`[${messages.optionsPlaceholder}]`] : []),
    ...required.flatMap(({ name }) => alternatives(synopsesOf(name), true)),
    ...groups.flatMap((rule) => alternatives(rule.fields.flatMap(synopsesOf), rule.kind === 'exactlyOne')),
  ];
}

export function usageLines(node: CommandNode, parts: Parts, messages: Messages): string[] {
  if (node.spec.usage !== undefined) return node.spec.usage.split('\n');
  const start = [...parts.path, ...optionParts(parts, messages)];
  const shown = parts.arguments.filter(({ hidden }) => !hidden);
  const places = shown.toSorted((one, other) => Number(one.tail) - Number(other.tail)).map(({ synopsis }) => synopsis);
  const { subcommands } = node;
  const own = [...start, ...places].join(' ');
  if (!subcommands) return [own];
  const isOptional = places.length === 0 && (subcommands.default || node.spec.subcommandOptional);
  const withCommand = [
    ...start,
    isOptional ? `[${messages.commandPlaceholder}]` : `<${messages.commandPlaceholder}>`,
  ].join(' ');
  return places.length > 0 && !subcommands.default ? [own, withCommand] : [withCommand];
}
