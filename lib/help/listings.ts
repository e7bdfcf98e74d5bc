import type {
  ArgumentOutline,
  CommandOutline,
  FieldOutline,
  OptionOutline,
  Outline,
  SettingOutline,
} from '../outline/outline';
import type { Messages } from '../problems/messages';
import { groupedBy } from './grouped-by';
import { withTilde } from './home-folder';

/** One argument, option, command, variable, key or file in a list. */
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

export function settingRow({ names, description, notes }: SettingOutline): Row {
  return { forms: names, description, notes };
}

/** The fields that cannot be typed. An option names its variable itself. */
function settingRows(settings: readonly SettingOutline[], title: string): TitledRow[] {
  const shown = settings.filter((setting) => setting.optionless && isShown(setting));
  return ordered(
    shown.map((setting) => ({ title: setting.group || title, ...settingRow(setting) })),
    title,
  );
}

export function fileRows({ files }: Outline): Row[] {
  return files.map(({ name, path, description, notes }) => ({ forms: [name ?? withTilde(path!)], description, notes }));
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

/** What is not hidden, by heading: commands, arguments, options, variables, keys, and after each kind its groups. */
export function listingsOf(outline: Outline, messages: Messages): Listing[] {
  return byTitle([
    ...[commandRows, argumentRows, optionRows].flatMap((rowsOf) => rowsOf(outline, messages)),
    ...settingRows(outline.variables, messages.environment),
    ...settingRows(outline.keys, messages.configKeys),
  ]);
}

/** The rules of a class and of its entries as sentences, less those that would name a hidden field. */
export function rulesOf({ rules, constraints, fields }: Pick<Outline, 'rules' | 'constraints' | 'fields'>): string[] {
  const hidden = new Set(fields.filter((field) => field.hidden).map(({ name }) => name));
  const shown = rules.filter((rule) => !rule.fields.some((name) => hidden.has(name)));
  const ofEntries = ({ entries }: FieldOutline): string[] => (entries ? rulesOf(entries) : []);
  return [...shown.map(({ description }) => description), ...constraints, ...fields.flatMap(ofEntries)];
}
