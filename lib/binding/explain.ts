import { displayWidth, padTo } from '../help/display-width';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo } from '../problems/echo';
import type { Messages } from '../problems/messages';
import type { Source } from '../problems/problem';
import { fileAndLine } from '../problems/wording';
import { sourceOf } from './binding-of';
import { wordingOf } from './error-of';
import type { Filling } from './filling';

const LONGEST_VALUE = 120;

function valueText(filling: Filling, field: Field, messages: Messages): string {
  const value = valueIn(filling.instances, field);
  const type = filling.types.of[field.slot]!;
  if (value === undefined) return messages.unset;
  if (field.spec.secret) return messages.masked;
  const words =
    value === null
      ? ['null']
      : wordsOfValue(type, value).map((word) => (word === '' || word.trim() !== word ? `'${word}'` : word));
  return echo(type.shape === 'single' ? words[0]! : `[${words.join(', ')}]`, LONGEST_VALUE);
}

function sourceText(source: Source, messages: Messages): string {
  const { fromArgv, fromEnv, fromFile, fromPrompt, fromDefault } = messages;
  const kind = { argv: fromArgv, env: fromEnv, file: fromFile, prompt: fromPrompt, default: fromDefault }[source.kind];
  return [kind, source.name && echo(source.name), source.file && `(${fileAndLine(source)})`].filter(Boolean).join(' ');
}

/** A table of each field, its value and its source. */
export function explain(filling: Filling): string {
  const { messages } = wordingOf(filling.attempt);
  const fields = filling.node.model.fields.filter(({ isMethod }) => !isMethod);
  const rows = [
    [messages.fieldColumn, messages.valueColumn, messages.sourceColumn],
    ...fields.map((field) => [
      field.name,
      valueText(filling, field, messages),
      sourceText(sourceOf(filling, field), messages),
    ]),
  ] as [string, string, string][];
  const [first = 0, second = 0] = [0, 1].map((column) => Math.max(...rows.map((row) => displayWidth(row[column]!))));
  return rows.map(([name, value, source]) => `${padTo(name, first)}  ${padTo(value, second)}  ${source}`).join('\n');
}
