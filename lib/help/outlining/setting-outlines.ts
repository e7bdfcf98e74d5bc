// Fields as they are listed by a variable or a key, rather than by a word of the command line.
import type { Outline, SettingOutline } from '../../outline/outline';
import type { Described } from './field-outline';
import { defaultNotes, deprecationNotes, impliesNotes, listNote, valueNotes } from './notes';
import { pairForm, typeNameOf } from './placeholder';

/** No placeholder stands beside a variable or key, so a note says what it holds. */
function shapeNotes({ type, outline, scope: { messages } }: Described, isVariable: boolean): string[] {
  const isCommaList = isVariable && outline.shape !== 'single' && !outline.delimiter;
  const name = isVariable && type.pairing ? pairForm(type, messages) : typeNameOf(type.reader, messages);
  return [...(name ? [name] : []), ...(isCommaList ? [`${messages.delimiter} ','`] : [])];
}

function ownNotes(described: Described, isVariable: boolean): string[] {
  const { outline, field, scope } = described;
  const { messages } = scope;
  return [
    ...(outline.required ? [messages.required] : []),
    ...shapeNotes(described, isVariable),
    ...valueNotes(outline, messages),
    ...defaultNotes(outline, messages),
    ...impliesNotes(outline.implies, messages),
    ...deprecationNotes(field.spec, messages),
  ];
}

function readingNotes({ outline: { allowEmpty, fileEnv }, scope: { messages } }: Described): string[] {
  return [
    ...(allowEmpty ? [messages.allowEmpty] : []),
    ...fileEnv.slice(0, 1).map((variable) => messages.secretFileNote({ variable })),
  ];
}

/** A row, and whether it goes by a variable. */
type Setting = SettingOutline & { isVariable: boolean };

/** A row goes by its variables, with its key in a note, or else by its key. */
function namesOf(
  variables: readonly string[],
  key: string | undefined,
  { scope }: Described,
): { isVariable: boolean; names: string[]; keyNotes: string[] } {
  const keys = key !== undefined && scope.node.readsConfig ? [key] : [];
  return variables.length > 0
    ? { isVariable: true, names: [...variables], keyNotes: listNote(scope.messages.key, keys) }
    : { isVariable: false, names: keys, keyNotes: [] };
}

function fieldSetting(described: Described, group: string | undefined, synopsis: string | undefined): Setting {
  const { field, outline, scope } = described;
  const { name, description, hidden, optionless } = outline;
  const key = optionless ? scope.keyOf(field) : undefined;
  const { isVariable, names, keyNotes } = namesOf(scope.shownVariablesOf(field), key, described);
  const notes = [
    ...(optionless ? ownNotes(described, isVariable) : synopsis ? [synopsis] : []),
    ...(isVariable ? readingNotes(described) : []),
    ...keyNotes,
  ];
  return { isVariable, field: name, names, description, notes, group, hidden, optionless };
}

/** The row that leads the fields of an entry, and says what their placeholder stands for. */
function entrySetting(described: Described, group: string | undefined): Setting {
  const { outline, entry, scope } = described;
  const { messages } = scope;
  const { placeholder, prefixes, key } = entry!.scope.entry!;
  const starred = prefixes.map((prefix) => `${prefix}*`);
  const { isVariable, names, keyNotes } = namesOf(starred, key, described);
  const { initial } = outline.entries!;
  const isList = outline.shape === 'list';
  const defaults = isList && initial.length > 0 ? [messages.entries({ count: initial.length })] : initial;
  return {
    isVariable,
    field: outline.name,
    names,
    description: (isList ? messages.listEntry : messages.mapEntry)({ placeholder }),
    notes: [...outline.constraints, ...listNote(messages.default, defaults), ...keyNotes],
    group,
    hidden: outline.hidden,
    optionless: true,
  };
}

function settingsOf(described: Described, synopses: ReadonlyMap<unknown, string>, outerGroup?: string): Setting[] {
  const { field, outline, entry } = described;
  const group = (outline.optionless ? field.spec.group : undefined) ?? outerGroup;
  if (!entry) return [fieldSetting(described, group, synopses.get(outline.name))];
  return [entrySetting(described, group), ...entry.fields.flatMap((inner) => settingsOf(inner, synopses, group))];
}

export function settingOutlines(
  fields: readonly Described[],
  members: Pick<Outline, 'arguments' | 'options'>,
): Pick<Outline, 'variables' | 'keys'> {
  // A field goes by its first option, or else by its positional.
  const typed = [...members.arguments, ...members.options.toReversed()].filter(({ hidden }) => !hidden);
  const synopses = new Map(typed.map(({ field, synopsis }) => [field, synopsis]));
  const outlines: Pick<Outline, 'variables' | 'keys'> = { variables: [], keys: [] };
  for (const { isVariable, ...setting } of fields.flatMap((described) => settingsOf(described, synopses))) {
    if (setting.names.length > 0) outlines[isVariable ? 'variables' : 'keys'].push(setting);
  }
  return outlines;
}
