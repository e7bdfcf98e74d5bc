import type { Class } from '../converters/value-type';
import { withoutColors } from '../help/color-codes';
import { textOf } from '../help/listings';
import { defaultNotes, impliesNotes, listNote } from '../help/outlining/notes';
import { wrap } from '../help/wrap';
import type { Settings } from '../model/settings';
import type { FieldOutline } from '../outline/outline';
import type { Messages } from '../problems/messages';
import { envValueOf } from './env-value';
import { acrossCommands, manualOf, type Manual } from './manual';

const WIDTH = 78;

/** Lines with an empty one before and after them. */
type Block = string[];
/** Turns the name of a variable into one that an env file can hold. */
type Spelling = (variable: string) => string;

function comment(text: string): string[] {
  return text ? wrap(withoutColors(text), WIDTH).map((line) => `# ${line}`.trimEnd()) : [];
}

function explanationOf(field: FieldOutline, messages: Messages, hasValue: boolean, spell: Spelling = String): string[] {
  const { description, choices, required, secret, shape, separator, delimiter = ',', allowEmpty } = field;
  const pair = messages.placeholder({ name: 'key' }) + separator + messages.placeholder({ name: 'value' });
  const notes = [
    ...(required ? [messages.required] : []),
    ...(secret ? [messages.secret] : []),
    ...listNote(messages.choices, choices),
    ...field.constraints,
    ...(shape === 'map' ? [pair] : []),
    ...(shape === 'single' ? [] : [`${messages.delimiter} '${delimiter}'`]),
    ...(hasValue ? [] : defaultNotes(field, messages)),
    ...impliesNotes(field.implies, messages).map(spell),
    ...(allowEmpty ? [messages.allowEmpty] : []),
    ...field.fileEnv.slice(0, 1).map((variable) => messages.secretFileNote({ variable: spell(variable) })),
  ];
  return comment(textOf({ description, notes }));
}

function variableBlock(field: FieldOutline, { messages, program }: Manual): Block {
  const { required, allowEmpty, env } = field;
  const value = required ? undefined : envValueOf(field, !!program.expandVariables);
  // An assignment would outrank config files and count as supplied, unless it is empty and that means unset.
  const mark = required && !allowEmpty ? '' : '# ';
  return [...explanationOf(field, messages, value !== undefined), `${mark}${env[0]}=${value ?? ''}`];
}

/** The variables of one entry, as a model for the others. They have no values, since any would make an entry. */
function entryBlocks({ name, shape, entries }: FieldOutline, messages: Messages, outer: Spelling = String): Block[] {
  const { placeholder, fields } = entries!;
  const key = shape === 'list' ? '0' : placeholder.slice(1, -1).toUpperCase();
  const spell: Spelling = (variable) => outer(variable).replace(placeholder, () => key);
  const blocks = fields.flatMap((field) => {
    if (field.entries) return entryBlocks(field, messages, spell);
    if (field.hidden || field.env.length === 0) return [];
    return [[...explanationOf(field, messages, false, spell), `# ${spell(field.env[0]!)}=`]];
  });
  const lead = (shape === 'list' ? messages.listVariablesNote : messages.mapVariablesNote)({ field: outer(name), key });
  return blocks.length > 0 ? [comment(lead), ...blocks] : [];
}

/**
 * A commented `.env.example` with every variable and its default, and no secret. As it stands it changes nothing.
 * @example writeFileSync('.env.example', await envTemplate(Config));
 */
export async function envTemplate(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const { root, messages } = manual;
  const title = [
    ...comment([root.name, root.description].filter(Boolean).join(': ')),
    ...comment(root.expandVariables ? messages.templateExpansionNote : ''),
  ];
  const fields = acrossCommands(
    manual,
    (command) => command.fields,
    ({ name, env, entries }) => (entries ? `${name}.${entries.placeholder}` : env[0]),
  );
  const blocks = fields.flatMap((field) =>
    field.entries ? entryBlocks(field, messages) : [variableBlock(field, manual)],
  );
  return `${[title, ...blocks].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
