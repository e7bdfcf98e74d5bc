import type { Class } from '../converters/value-type';
import { withoutColors } from '../help/color-codes';
import { textOf } from '../help/listings';
import { defaultNotes } from '../help/notes';
import { wrap } from '../help/wrap';
import type { Settings } from '../model/settings';
import type { FieldOutline } from '../outline/outline';
import { envValueOf } from './env-value';
import { manualOf, variableFields, type Manual } from './manual';

const WIDTH = 78;

function comment(text: string): string[] {
  return text ? wrap(withoutColors(text), WIDTH).map((line) => `# ${line}`.trimEnd()) : [];
}

function entryFor(field: FieldOutline, { messages, program }: Manual): string[] {
  const { description, choices, required, secret, shape, delimiter = ',', allowEmpty } = field;
  const value = required ? '' : envValueOf(field, !!program.expandVariables);
  const notes = [
    ...(required ? [messages.required] : []),
    ...(secret ? [messages.secret] : []),
    ...(choices.length > 0 ? [`${messages.choices}: ${choices.join(', ')}`] : []),
    ...field.constraints,
    ...(shape === 'single' ? [] : [`${messages.delimiter} '${delimiter}'`]),
    ...(value === undefined ? defaultNotes(field, messages) : []),
    ...(allowEmpty ? [messages.allowEmpty] : []),
    ...field.fileEnv.slice(0, 1).map((variable) => messages.secretFileNote({ variable })),
  ];
  // An assignment would outrank config files and count as supplied, unless it is empty and that means unset.
  const mark = required && !allowEmpty ? '' : '# ';
  return [...comment(textOf({ description, notes })), `${mark}${field.env[0]}=${value ?? ''}`];
}

/**
 * A commented `.env.example` with every variable and its default, and no secret. As it stands it changes nothing.
 * @example writeFileSync('.env.example', await envTemplate(Config));
 */
export async function envTemplate(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const { root } = manual;
  const title = comment([root.name, root.description].filter(Boolean).join(': '));
  const entries = variableFields(manual).map(({ field }) => entryFor(field, manual));
  return `${[title, ...entries].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
