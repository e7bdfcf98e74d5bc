import type { CommandOutline, OptionOutline, Outline } from '../outline/outline';
import type { Messages } from '../problems/messages';

/** The subcommand that runs when none is named. */
export function defaultCommandOf({ commands }: Pick<Outline, 'commands'>): CommandOutline | undefined {
  return commands.find((command) => command.default);
}

/** Both lists, less the items of the second that have a key of the first. */
function joined<Item>(first: readonly Item[], second: readonly Item[], keyOf: (item: Item) => string): Item[] {
  const keys = new Set(first.map(keyOf));
  return [...first, ...second.filter((item) => !keys.has(keyOf(item)))];
}

const rowOf = ({ forms, description, notes }: OptionOutline): string => JSON.stringify([forms, description, notes]);

/** A command's outline with the members of its default subcommand, which can be typed as if they were its own. */
export function withDefaultCommand(outline: Outline, messages: Messages): Outline {
  const command = defaultCommandOf(outline);
  if (!command?.outline) return outline;
  const inner = withDefaultCommand(command.outline, messages);
  const listed = new Set(outline.options.flatMap(({ hidden, spellings }) => (hidden ? [] : spellings)));
  const rows = new Set(outline.options.map(rowOf));
  const isRedeclared = (option: OptionOutline): boolean =>
    inner.inherits && !!option.field && !option.global && !rows.has(rowOf(option));
  // The other subcommands do not take these, so they get a heading of their own, unless it would reveal a name.
  const heading = command.hidden ? undefined : messages.optionsOf({ command: command.name });
  const added = inner.options
    .filter((option) => isRedeclared(option) || !option.spellings.every((spelling) => listed.has(spelling)))
    .map((option) => ({ ...option, global: false, group: option.group || heading }));
  return {
    ...outline,
    arguments: joined(inner.arguments, outline.arguments, ({ field }) => field),
    options: [...outline.options, ...added],
    fields: joined(outline.fields, inner.fields, ({ name }) => name),
    variables: joined(outline.variables, inner.variables, ({ field }) => field),
    keys: joined(outline.keys, inner.keys, ({ field }) => field),
    rules: joined(outline.rules, inner.rules, ({ description }) => description),
    constraints: joined(outline.constraints, inner.constraints, String),
  };
}
