import { withTilde } from '../help/home-folder';
import { textOf } from '../help/listings';
import type { FileOutline, Outline } from '../outline/outline';
import type { Messages } from '../problems/messages';
import { variableFields, type Manual } from './manual';

/** A term and what it means. */
export type Definition = readonly [term: string, meaning: string];

/** A list about the whole program, which follows its commands. */
export interface Appendix {
  readonly title: string;
  readonly definitions: readonly Definition[];
}

/** How a usage line shows each field: as its first option, or else as its positional. */
function synopsesOf(command: Outline): Map<string | undefined, string> {
  return new Map(
    [...command.arguments, ...command.options.toReversed()].map(({ field, synopsis }) => [field, synopsis]),
  );
}

function environmentOf(manual: Manual): Definition[] {
  const synopses = new Map(manual.commands.map((command) => [command, synopsesOf(command)]));
  return variableFields(manual).map(({ field, command }) => {
    const notes = [
      synopses.get(command)!.get(field.name)!,
      ...field.fileEnv.slice(0, 1).map((variable) => manual.messages.secretFileNote({ variable })),
    ];
    return [field.env.join(', '), textOf({ description: field.description, notes })];
  });
}

function purposeOf({ kind, path, required }: FileOutline, messages: Messages): string {
  if (path === undefined) return messages.loadedSettingsNote;
  if (kind === 'env') return required ? messages.requiredEnvFileNote : messages.envFileNote;
  return required ? messages.requiredConfigFileNote : messages.configFileNote;
}

function filesOf({ root, messages }: Manual): Definition[] {
  return root.files.map((file) => {
    const { path, name, section, searchUp, required } = file;
    const notes = [
      ...(required && path === undefined ? [messages.required] : []),
      ...(section === undefined ? [] : [messages.sectionNote({ section })]),
      ...(searchUp ? [messages.searchUpNote] : []),
      ...(root.expandVariables && path !== undefined ? [messages.expansionNote] : []),
    ];
    return [name ?? withTilde(path!), textOf({ description: purposeOf(file, messages), notes })];
  });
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
    { title: messages.environment, definitions: environmentOf(manual) },
    { title: messages.files, definitions: filesOf(manual) },
    { title: messages.exitCodes, definitions: exitCodesOf(manual) },
  ];
}
