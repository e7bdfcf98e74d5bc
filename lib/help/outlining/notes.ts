// What help adds in brackets after a description.
import type { OptionModel } from '../../model/model';
import { wordsOfValue } from '../../model/types/words-of-value';
import type { FieldOutline, ImplicationOutline } from '../../outline/outline';
import type { Messages } from '../../problems/messages';
import type { Described } from './field-outline';
import { bareSpellingFor } from './implications';
import { shownValue } from './shown-value';

/** A note that lists texts after a label, if there are any. */
export function listNote(label: string, texts: readonly string[]): string[] {
  return texts.length > 0 ? [`${label}: ${texts.join(', ')}`] : [];
}

/** Nothing for a default that goes without saying: an empty one, or that of a flag that is off. */
export function defaultNotes(field: FieldOutline, messages: Messages): string[] {
  const { defaultText, delimiter, flag, kind, required } = field;
  const initial = (field.default ?? []).join(delimiter ?? ', ');
  const isOff = flag && kind !== 'choice' && ['false', '0'].includes(initial);
  const shown = defaultText ?? (!isOff && !required && shownValue(initial));
  return shown ? [`${messages.default}: ${shown}`] : [];
}

export function impliesNotes(implies: readonly ImplicationOutline[], messages: Messages): string[] {
  const shown = implies.flatMap(({ synopsis }) => synopsis ?? []);
  return listNote(messages.implies, shown);
}

/** What a value must be. */
export function valueNotes({ choices, constraints, delimiter }: FieldOutline, messages: Messages): string[] {
  return [
    ...listNote(messages.choices, choices),
    ...constraints,
    ...(delimiter ? [`${messages.delimiter} '${delimiter}'`] : []),
  ];
}

export function deprecationNotes({ deprecated }: OptionModel['spec'], messages: Messages): string[] {
  return deprecated ? [messages.deprecated + (deprecated === true ? '' : `: ${deprecated}`)] : [];
}

function envNotes({ field, scope }: Described): string[] {
  const notes = listNote(scope.messages.env, scope.shownVariablesOf(field));
  return notes.length > 0 && field.spec.allowEmpty ? [...notes, scope.messages.allowEmpty] : notes;
}

/** `obvious` is the value that goes without saying: that a bare option switches on, and its negation off. */
function constantNotes(label: string, value: unknown, obvious: boolean, { outline, type }: Described): string[] {
  const text = outline.secret || value === obvious ? '' : wordsOfValue(type, value).join(', ');
  return text ? [`${label}: ${shownValue(text)}`] : [];
}

function valueFlagNotes(option: OptionModel, { field, outline, type, scope }: Described): string[] {
  const { value, description } = option.spec;
  const isDefault = outline.defaultText === undefined && outline.default?.join() === wordsOfValue(type, value).join();
  const twin = description || outline.secret ? undefined : bareSpellingFor(field, value, scope, option);
  return [
    ...(twin ? [scope.messages.sameAs({ option: twin })] : []),
    ...(isDefault ? [scope.messages.default] : []),
    // Such a text stands for the whole field, so it is said once.
    ...(outline.defaultText && field.options.every(({ role }) => role === 'constant') && option === field.options[0]
      ? defaultNotes(outline, scope.messages)
      : []),
  ];
}

function valueOptionNotes({ spec, max }: OptionModel, described: Described): string[] {
  const { outline, type, scope } = described;
  const { messages } = scope;
  const addsUp = type.shape !== 'single' && !outline.method && max !== Infinity && !spec.once;
  return [
    ...valueNotes(outline, messages),
    ...(addsUp ? [messages.repeatable] : []),
    ...defaultNotes(outline, messages),
    ...constantNotes(messages.implicit, spec.implicit, true, described),
    ...constantNotes(messages.negated, spec.negatedValue, false, described),
  ];
}

function notesOfRole(option: OptionModel, described: Described): string[] {
  const { outline, scope } = described;
  if (option.role === 'value') return valueOptionNotes(option, described);
  if (option.role === 'constant') return valueFlagNotes(option, described);
  return [...outline.constraints, ...defaultNotes(outline, scope.messages)];
}

export function optionNotes(
  option: OptionModel,
  implies: readonly ImplicationOutline[],
  described: Described,
): string[] {
  const { messages } = described.scope;
  return [
    ...(described.outline.required ? [messages.required] : []),
    ...notesOfRole(option, described),
    ...impliesNotes(implies, messages),
    ...(option === option.field.options[0] ? envNotes(described) : []),
    ...deprecationNotes(option.spec, messages),
  ];
}

export function argumentNotes(described: Described): string[] {
  const { outline, scope } = described;
  return [...valueNotes(outline, scope.messages), ...defaultNotes(outline, scope.messages), ...envNotes(described)];
}
