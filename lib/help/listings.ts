import type { CommandOutline, Outline } from '../outline/outline';
import type { Messages } from '../problems/messages';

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

export function textOf({ description, notes }: Row): string {
  return [description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ');
}

/** What is not hidden, by heading: commands, arguments, options, and after each kind its own groups. */
export function listingsOf(outline: Outline, messages: Messages): Listing[] {
  const listings = new Map<string, Row[]>();
  const add = <Item extends { hidden: boolean; group?: string }>(
    title: string,
    items: readonly Item[],
    rowOf: (item: Item) => Row,
  ): void => {
    const shown = items.filter(({ hidden }) => !hidden);
    for (const item of [...shown.filter(({ group }) => !group), ...shown.filter(({ group }) => group)]) {
      const heading = item.group || title;
      if (!listings.has(heading)) listings.set(heading, []);
      listings.get(heading)!.push(rowOf(item));
    }
  };
  const help = outline.helpCommand && {
    ...outline.helpCommand,
    aliases: [],
    hidden: false,
    default: false,
    lazy: false,
  };
  add(messages.commands, help ? [...outline.commands, help] : outline.commands, (command) => ({
    forms: [command.name, ...command.aliases],
    description: command.description,
    notes: command.default ? [messages.default] : [],
    command,
  }));
  add(messages.arguments, outline.arguments, ({ synopsis, description, notes }) => ({
    forms: [synopsis],
    description,
    notes,
  }));
  add(messages.options, outline.options, ({ forms, description, notes, shorts }) => ({
    forms,
    description,
    notes,
    hasShort: shorts.length > 0,
  }));
  return [...listings].map(([title, rows]) => ({ title, rows }));
}

/** The class's rules as sentences, less those that would name a hidden option. */
export function rulesOf({ rules, constraints, fields }: Outline): string[] {
  const isHidden = (name: string): boolean => fields.some((field) => field.name === name && field.hidden);
  return [...rules.filter((rule) => !rule.fields.some(isHidden)).map(({ description }) => description), ...constraints];
}
