import type { FieldOutline } from '../outline/outline';
import type { OptionModel } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo } from '../problems/echo';
import type { Messages } from '../problems/messages';
import type { Described } from './field-outline';

const LONGEST_DEFAULT = 200;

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

/** What help adds in brackets after an option's description. */
export function optionNotes(option: OptionModel, described: Described, messages: Messages): string[] {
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

export function argumentNotes(described: Described, messages: Messages): string[] {
  return [...valueNotes(described, messages, true), ...envNotes(described.outline, messages)];
}
