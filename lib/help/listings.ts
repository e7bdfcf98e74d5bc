import type { ArgumentOutline, CommandOutline, OptionOutline, Outline } from '../outline/outline';
import type { Messages } from '../problems/messages';
import { groupedBy } from './grouped-by';

/** One argument, option or command in a list. */
export interface Row {
  /** The ways to type it. */
  readonly forms: readonly string[];
  readonly description: string | undefined;
  readonly notes: readonly string[];
  /** For an option: whether it has a short name, which long names are lined up behind. */
  readonly hasShort?: boolean;
  readonly command?: CommandOutline;
}

/** Rows under a heading. */
export interface Listing {
  readonly title: string;
  readonly rows: readonly Row[];
}

interface TitledRow extends Row {
  readonly title: string;
}

export function textOf({ description, notes }: Pick<Row, 'description' | 'notes'>): string {
  return [description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
}

const isShown = ({ hidden }: { hidden: boolean }): boolean => !hidden;

/** The rows under the heading `first`, then those of the author's groups, then those under `last`. */
function ordered(rows: readonly TitledRow[], first: string, last?: string): TitledRow[] {
  const rank = ({ title }: TitledRow): number => (title === first ? 0 : title === last ? 2 : 1);
  return rows.toSorted((one, other) => rank(one) - rank(other));
}

function commandRows({ commands, helpCommand }: Outline, messages: Messages): TitledRow[] {
  const help = helpCommand ? [{ ...helpCommand, aliases: [], hidden: false, default: false, lazy: false }] : [];
  const rowOf = (command: CommandOutline): TitledRow => ({
    title: command.group || messages.commands,
    forms: [command.name, ...command.aliases],
    description: command.description,
    notes: command.default ? [messages.default] : [],
    command,
  });
  return ordered([...commands, ...help].filter(isShown).map(rowOf), messages.commands);
}

function argumentRows(outline: Outline, messages: Messages): TitledRow[] {
  const rowOf = ({ group, synopsis, description, notes }: ArgumentOutline): TitledRow => ({
    title: group || messages.arguments,
    forms: [synopsis],
    description,
    notes,
  });
  return ordered(outline.arguments.filter(isShown).map(rowOf), messages.arguments);
}

function optionRows({ options }: Outline, messages: Messages): TitledRow[] {
  const rowOf = ({ group, global, forms, description, notes, shorts }: OptionOutline): TitledRow => ({
    title: group || (global ? messages.globalOptions : messages.options),
    forms,
    description,
    notes,
    hasShort: shorts.length > 0,
  });
  return ordered(options.filter(isShown).map(rowOf), messages.options, messages.globalOptions);
}

function byTitle(rows: readonly TitledRow[]): Listing[] {
  return Array.from(
    groupedBy(rows, ({ title }) => title),
    ([title, rows]) => ({ title, rows }),
  );
}

export function commandListingsOf(outline: Outline, messages: Messages): Listing[] {
  return byTitle(commandRows(outline, messages));
}

/** What is not hidden, by heading: commands, arguments, options, and after each kind its own groups. */
export function listingsOf(outline: Outline, messages: Messages): Listing[] {
  return byTitle([commandRows, argumentRows, optionRows].flatMap((rowsOf) => rowsOf(outline, messages)));
}

/** The class's rules as sentences, less those that would name a hidden option. */
export function rulesOf({ rules, constraints, fields }: Outline): string[] {
  const hidden = new Set(fields.filter((field) => field.hidden).map(({ name }) => name));
  const shown = rules.filter((rule) => !rule.fields.some((name) => hidden.has(name)));
  return [...shown.map(({ description }) => description), ...constraints];
}
