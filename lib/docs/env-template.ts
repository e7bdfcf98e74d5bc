import type { Class } from '../converters/value-type';
import type { FieldOutline } from '../outline/outline';
import { wrap } from '../help/wrap';
import type { Settings } from '../model/settings';
import { escapeControls } from '../problems/echo';
import type { Messages } from '../problems/messages';
import { manualOf, variableFields } from './manual';

const WIDTH = 78;
const ESCAPES: Record<string, string> = { '\n': '\\n', '\r': '\\r', '"': '\\"', '\\': '\\\\' };

const comment = (text: string): string[] => (text ? wrap(text, WIDTH).map((line) => `# ${line}`.trimEnd()) : []);

/** The default as it would be written, or nothing if it would not be read back the same. */
function defaultText({ default: words = [], shape, delimiter = ',' }: FieldOutline): string {
  if (shape !== 'single' && words.some((word) => word.includes(delimiter) || word.trim() !== word)) return '';
  const text = words.join(delimiter);
  const written = /^[\w%+,./:=@-]*$/.test(text)
    ? text
    : `"${text.replace(/[\n\r"\\]/g, (special) => ESCAPES[special]!)}"`;
  return escapeControls(written) === written ? written : '';
}

function entryFor(field: FieldOutline, messages: Messages): string[] {
  const { choices, required, secret, shape, delimiter = ',' } = field;
  const notes = [
    ...(required ? [messages.required] : []),
    ...(secret ? [messages.secret] : []),
    ...(choices.length > 0 ? [`${messages.choices}: ${choices.join(', ')}`] : []),
    ...field.constraints,
    ...(shape === 'single' ? [] : [`${messages.delimiter} '${delimiter}'`]),
    ...field.fileEnv.slice(0, 1).map((variable) => messages.secretFileNote({ variable })),
  ];
  // A default stays a comment: as an assignment it would outrank config files, and count as supplied.
  const assignment = required ? `${field.env[0]}=` : `# ${field.env[0]}=${defaultText(field)}`;
  return [
    ...comment([field.description, notes.length > 0 && `(${notes.join('; ')})`].filter(Boolean).join(' ')),
    assignment,
  ];
}

/**
 * A commented `.env.example` with every variable and its default, and no secret. As it stands it changes nothing.
 * @example writeFileSync('.env.example', await envTemplate(Config));
 */
export async function envTemplate(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const { root, messages } = manual;
  const title = comment([root.name, root.description].filter(Boolean).join(': '));
  const entries = variableFields(manual).map(({ field }) => entryFor(field, messages));
  return `${[title, ...entries].map((lines) => lines.join('\n')).join('\n\n')}\n`;
}
