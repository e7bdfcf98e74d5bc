import { fileRows, settingRow, textOf, type Row } from '../help/listings';
import { acrossCommands, type Manual } from './manual';

/** A term and what it means. */
export type Definition = readonly [term: string, meaning: string];

/** A list about the whole program, which follows its commands. */
export interface Appendix {
  readonly title: string;
  readonly definitions: readonly Definition[];
}

const definitionOf = (row: Row): Definition => [row.forms.join(', '), textOf(row)];

function variableRows(manual: Manual): Row[] {
  return acrossCommands(
    manual,
    ({ variables }) => variables,
    ({ names }) => names[0],
  ).map(settingRow);
}

/** Empty if the program has a section of its own on the subject. */
function exitCodesOf({ root, messages }: Manual): Definition[] {
  const isStated = root.sections.some(
    ({ title }) => title === messages.exitCodes || /^exit (code|status)/i.test(title),
  );
  const meanings = [messages.exitSuccess, messages.exitFailure, messages.exitUsage];
  return isStated ? [] : meanings.map((meaning, code) => [String(code), meaning]);
}

export function appendicesOf(manual: Manual): Appendix[] {
  const { messages } = manual;
  return [
    { title: messages.environment, definitions: variableRows(manual).map(definitionOf) },
    { title: messages.files, definitions: fileRows(manual.root).map(definitionOf) },
    { title: messages.exitCodes, definitions: exitCodesOf(manual) },
  ];
}
