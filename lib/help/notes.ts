import type { FieldOutline } from '../outline/outline';
import type { OptionModel } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo } from '../problems/echo';
import type { Messages } from '../problems/messages';
import type { Described } from './field-outline';
import { withTilde } from './home-folder';

const LONGEST_DEFAULT = 200;

/** A value is data, so even a colour code in it is escaped. A long one is shortened, unless it is one path or address. */
function shownValue(text: string): string {
  const isPathOrAddress = /[/\\]/.test(text) && !/\s/.test(text);
  return echo(withTilde(text), isPathOrAddress ? Infinity : LONGEST_DEFAULT);
}

/** Nothing for a default that goes without saying: an empty one, or that of a flag that is off. */
export function defaultNotes(field: FieldOutline, messages: Messages): string[] {
  const { defaultText, delimiter, flag, kind, required } = field;
  const initial = (field.default ?? []).join(delimiter ?? ', ');
  const isOff = flag && kind !== 'choice' && ['false', '0'].includes(initial);
  const shown = defaultText ?? (!isOff && !required && shownValue(initial));
  return shown ? [`${messages.default}: ${shown}`] : [];
}

function valueNotes({ outline }: Described, messages: Messages, takesValues: boolean): string[] {
  const { choices, constraints, delimiter } = outline;
  return [
    ...(takesValues && choices.length > 0 ? [`${messages.choices}: ${choices.join(', ')}`] : []),
    ...constraints,
    ...(delimiter ? [`${messages.delimiter} '${delimiter}'`] : []),
    ...defaultNotes(outline, messages),
  ];
}

const envNotes = ({ env }: FieldOutline, messages: Messages): string[] =>
  env.length > 0 ? [`${messages.env}: ${env.join(', ')}`] : [];

/** What help adds in brackets after an option's description. */
export function optionNotes(option: OptionModel, described: Described, messages: Messages): string[] {
  const { spec, role, field } = option;
  const { outline, type } = described;
  // That a bare option switches something on goes without saying.
  const implicit = outline.secret || spec.implicit === true ? '' : wordsOfValue(type, spec.implicit).join(', ');
  const isDefault = role === 'constant' && outline.default?.join() === wordsOfValue(type, spec.value).join();
  return [
    ...(outline.required ? [messages.required] : []),
    ...(role !== 'constant' ? valueNotes(described, messages, role === 'value') : isDefault ? [messages.default] : []),
    ...(implicit ? [`${messages.implicit}: ${shownValue(implicit)}`] : []),
    ...(role === 'value' && type.shape !== 'single' && !field.isMethod && option.max !== Infinity && !spec.once
      ? [messages.repeatable]
      : []),
    ...(option === field.options[0] ? envNotes(outline, messages) : []),
    ...(spec.deprecated ? [messages.deprecated + (spec.deprecated === true ? '' : `: ${spec.deprecated}`)] : []),
  ];
}

export function argumentNotes(described: Described, messages: Messages): string[] {
  return [...valueNotes(described, messages, true), ...envNotes(described.outline, messages)];
}
