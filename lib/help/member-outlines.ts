import type { ArgumentOutline, FieldOutline, OptionOutline } from '../decorators/outline';
import { SHELLS } from '../model/built-ins';
import type { Field, FieldType, OptionModel } from '../model/model';
import { argumentNameOf } from '../model/names';
import type { BuiltInOption, SpellingTable } from '../model/spellings';
import { wordsOfValue } from '../model/words-of-value';
import { echo } from '../problems/echo';
import type { Messages } from '../problems/messages';
import { kebabCase } from '../syntax/kebab-case';
import { arityOutline } from './field-outline';

const MOST_SPELLED_OUT = 4;
const LONGEST_DEFAULT = 200;

/** A field, as the model and the outline each know it. */
export interface Described {
  readonly field: Field;
  readonly type: FieldType;
  readonly outline: FieldOutline;
}

function placeholderOf(
  { spec }: OptionModel,
  { field, type: { reader, shape } }: Described,
  messages: Messages,
): string {
  const stated = spec.placeholder ?? field.spec.placeholder;
  if (stated) return stated;
  // Any word fits a string, so its member says more than its type does.
  const typeName = reader.kind === 'string' ? undefined : reader.placeholder;
  const builtIn = (name: string): string => messages.placeholder({ name });
  const name = typeName && (reader.kind === 'custom' ? typeName : builtIn(typeName));
  return shape === 'map' ? `${builtIn('key')}=${name ?? builtIn('value')}` : (name ?? kebabCase(field.member));
}

/** `<n>`, `<n> <n>`, `<n>...` or `[<n>...]`. */
function wordsForm(name: string, min: number, max: number): string {
  if (min === max && min <= MOST_SPELLED_OUT) return Array(min).fill(`<${name}>`).join(' ');
  return min === 0 ? `[<${name}>${max > 1 ? '...' : ''}]` : `<${name}>...`;
}

function valueForm(option: OptionModel, described: Described, table: SpellingTable, messages: Messages): string {
  if (option.role !== 'value') return option.role === 'count' ? '...' : '';
  const name = placeholderOf(option, described, messages);
  const [separator = ''] = table.syntax.separators;
  if (option.max === 0) return `[${separator}<${name}>]`;
  // A stated name with spaces, such as 'X Y', already names each word.
  const words = name.includes(' ') && option.min > 1 ? `<${name}>` : wordsForm(name, option.min, option.max);
  return (separator === '=' || separator === '' || option.min === 0 ? ' ' : separator) + words;
}

function valueNotes({ outline, type }: Described, messages: Messages, takesValues: boolean): string[] {
  const { choices, constraints, delimiter, required } = outline;
  const initial = (outline.default ?? []).join(delimiter ?? ', ');
  const isPlain = initial === '' || (!takesValues && type.reader.kind !== 'choice' && ['false', '0'].includes(initial));
  return [
    ...(takesValues && choices.length > 0 ? [`${messages.choices}: ${choices.join(', ')}`] : []),
    ...constraints,
    ...(delimiter ? [`${messages.delimiter} '${delimiter}'`] : []),
    ...(isPlain || required ? [] : [`${messages.default}: ${echo(initial, LONGEST_DEFAULT)}`]),
  ];
}

const envNotes = ({ env }: FieldOutline, messages: Messages): string[] =>
  env.length > 0 ? [`${messages.env}: ${env.join(', ')}`] : [];

function optionNotes(option: OptionModel, described: Described, messages: Messages): string[] {
  const { spec, role, field } = option;
  const { outline, type } = described;
  const implicit = outline.secret ? '' : wordsOfValue(type, spec.implicit).join(', ');
  const isDefault = role === 'constant' && outline.default?.join() === wordsOfValue(type, spec.value).join();
  return [
    ...(outline.required ? [messages.required] : []),
    ...(role !== 'constant' ? valueNotes(described, messages, role === 'value') : isDefault ? [messages.default] : []),
    ...(implicit ? [`${messages.implicit}: ${implicit}`] : []),
    ...(role === 'value' && type.shape !== 'single' && !field.isMethod && option.max !== Infinity && !spec.once
      ? [messages.repeatable]
      : []),
    ...(option === field.options[0] ? envNotes(outline, messages) : []),
    ...(spec.deprecated ? [messages.deprecated + (spec.deprecated === true ? '' : `: ${spec.deprecated}`)] : []),
  ];
}

/** Help shows a negation where it is of use: for a flag that starts true, or has three states. */
export function showsNegation({ spec }: OptionModel, initial: unknown): boolean {
  return spec.negatable ?? String(initial) === 'true';
}

function spelled(
  table: SpellingTable,
  option: OptionModel | BuiltInOption,
  value: string,
  negates = false,
): Pick<OptionOutline, 'spellings' | 'shorts' | 'forms' | 'synopsis'> {
  const { longPrefix } = table.syntax;
  const all = table.spellingsFor(option);
  const shorts = all.filter((spelling) => table.letterOf(spelling) !== undefined);
  const spellings = [...shorts, ...all.filter((spelling) => !shorts.includes(spelling))];
  const negations = negates ? table.spellingsFor(option, true) : [];
  const forms = spellings.map((spelling, at) => {
    const name = spelling.slice(longPrefix.length);
    const shown =
      negations.includes(`${longPrefix}no-${name}`) && table.isLong(spelling) ? `${longPrefix}[no-]${name}` : spelling;
    return at === spellings.length - 1 ? shown + value : shown;
  });
  return { spellings, shorts, forms, synopsis: (spellings[shorts.length] ?? spellings[0]) + value };
}

export function optionOutline(
  option: OptionModel,
  described: Described,
  table: SpellingTable,
  messages: Messages,
): OptionOutline {
  const { spec, field } = option;
  return {
    field: field.name,
    ...spelled(
      table,
      option,
      valueForm(option, described, table, messages),
      showsNegation(option, described.outline.default),
    ),
    description: spec.description ?? (option.role === 'constant' ? undefined : field.spec.description),
    notes: optionNotes(option, described, messages),
    group: spec.group ?? field.holder.group,
    hidden: !!spec.hidden,
    deprecated: !!spec.deprecated,
    arity: arityOutline(option),
  };
}

export function builtInOutline(option: BuiltInOption, table: SpellingTable, messages: Messages): OptionOutline {
  const takesShell = option.role === 'completion';
  return {
    ...spelled(table, option, takesShell ? ` <${messages.placeholder({ name: 'shell' })}>` : ''),
    description: messages[`${option.role}Option`],
    notes: takesShell ? [`${messages.choices}: ${SHELLS.join(', ')}`] : [],
    hidden: false,
    deprecated: false,
    arity: arityOutline(option),
  };
}

export function argumentOutline(described: Described, messages: Messages): ArgumentOutline {
  const { field, type, outline } = described;
  const { min, max, isRequired } = type;
  const name = argumentNameOf(field);
  const bare = name + (max > 1 ? '...' : '');
  const words = min > 1 && min === max ? wordsForm(name, min, max) : `<${bare}>`;
  const spec = field.positional!;
  return {
    field: field.name,
    synopsis: spec.tail ? (isRequired ? `-- ${words}` : `[-- ${words}]`) : isRequired ? words : `[${bare}]`,
    description: spec.description ?? field.spec.description,
    notes: [...valueNotes(described, messages, true), ...envNotes(outline, messages)],
    group: spec.group,
    hidden: !!spec.hidden,
    tail: !!spec.tail,
    arity: arityOutline(type),
  };
}
