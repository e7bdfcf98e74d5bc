import type { Checked } from '../checking/checked';
import type { Value } from '../conversion/value';
import { fieldsOf, sourceOf, type BoundField } from '../filling/provenance';
import { displayWidth, padTo } from '../help/display-width';
import { typeIn, type Sheet } from '../model/form';
import { valueIn } from '../model/instances';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo } from '../problems/echo';
import { messagesWith, type Messages } from '../problems/messages';
import type { Source } from '../problems/problem';
import { fileAndLine } from '../problems/wording';
import { Secrets } from '../secrets/secrets';

const LONGEST_VALUE = 120;

function valueText({ sheet, field }: BoundField, secrets: Secrets, messages: Messages): string {
  const value = valueIn(sheet.form.instances, field);
  const type = typeIn(sheet.form, field);
  if (value === undefined) return messages.unset;
  if (value === null) return secrets.hidesValue(sheet, field) ? messages.masked : 'null';
  // Its entries have rows of their own.
  if (field.entries)
    return messages.entryCount({ count: (value as { size?: number }).size ?? (value as []).length ?? 0 });
  if (secrets.hidesValue(sheet, field)) return messages.masked;
  const words = wordsOfValue(type, value).map((word) => (word === '' || word.trim() !== word ? `'${word}'` : word));
  return echo(type.shape === 'single' ? words[0]! : `[${words.join(', ')}]`, LONGEST_VALUE);
}

function sourceText(source: Source, messages: Messages): string {
  const { fromArgv, fromEnv, fromFile, fromPrompt, fromDefault } = messages;
  const kind = { argv: fromArgv, env: fromEnv, file: fromFile, prompt: fromPrompt, default: fromDefault }[source.kind];
  return [kind, source.name && echo(source.name), source.file && `(${fileAndLine(source)})`].filter(Boolean).join(' ');
}

/** A table of each field of a command, its value and its source. */
export function explain(command: Sheet<Value>, { line, sheets }: Checked): string {
  const messages = messagesWith(line.node.program.messages);
  const secrets = new Secrets(line, sheets);
  const rows = [
    [messages.fieldColumn, messages.valueColumn, messages.sourceColumn],
    ...fieldsOf(command, sheets)
      .filter(({ field }) => !field.isMethod)
      .map((one) => [
        echo(one.name),
        valueText(one, secrets, messages),
        sourceText(sourceOf(one.value, line), messages),
      ]),
  ] as [string, string, string][];
  const widthOf = (column: 0 | 1): number => rows.reduce((most, row) => Math.max(most, displayWidth(row[column])), 0);
  const [first, second] = [widthOf(0), widthOf(1)];
  return rows.map(([name, value, source]) => `${padTo(name, first)}  ${padTo(value, second)}  ${source}`).join('\n');
}
