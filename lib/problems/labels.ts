import { quoted, quotedList } from './quoting';

type Names = { names: readonly string[] };

/** The words of help, reports, prompts and generated docs. */
export const labels = {
  usage: 'Usage',
  arguments: 'Arguments',
  options: 'Options',
  globalOptions: 'Global options',
  /** In a command's help, the heading of the options that only its default subcommand takes. */
  optionsOf: ({ command }: { command: string }) => `Options of ${quoted(command)}`,
  commands: 'Commands',
  examples: 'Examples',
  environment: 'Environment',
  configKeys: 'Config keys',
  files: 'Files',
  exitCodes: 'Exit status',
  nameHeading: 'Name',
  synopsisHeading: 'Synopsis',
  descriptionHeading: 'Description',
  commandsHeading: 'Command reference',
  rulesHeading: 'Rules',
  notesHeading: 'Notes',

  optionsPlaceholder: 'options',
  commandPlaceholder: 'command',
  /** Given a built-in placeholder (`'number'`, `'path'`), returns the word to show. */
  placeholder: ({ name }: { name: string }) => name,
  helpOption: 'Show this help',
  versionOption: 'Show the version',
  completionOption: 'Print a completion script for a shell',
  helpCommand: 'Show the help of a command',

  required: 'required',
  default: 'default',
  implicit: 'without a value',
  negated: 'when negated',
  implies: 'implies',
  sameAs: ({ option }: { option: string }) => `same as ${option}`,
  choices: 'choices',
  env: 'env',
  key: 'key',
  repeatable: 'repeatable',
  delimiter: 'split at',
  deprecated: 'deprecated',
  secret: 'secret',
  allowEmpty: 'an empty variable is a value',
  /** Of a list or map of classes. `placeholder` stands for the index or key in the names of its fields. */
  listEntry: ({ placeholder }: { placeholder: string }) => `An entry of a list; ${placeholder} counts from 0`,
  mapEntry: ({ placeholder }: { placeholder: string }) => `An entry of a map; ${placeholder} is its name`,
  entries: ({ count }: { count: number }) => `${count} ${count === 1 ? 'entry' : 'entries'}`,
  listVariablesNote: ({ field }: { field: string }) =>
    `The first entry of ${quoted(field)}. Count on from 0 for the others; the next free number adds one.`,
  mapVariablesNote: ({ field, key }: { field: string; key: string }) =>
    `An entry of ${quoted(field)}, whose name in capitals stands in place of ${key}. A variable cannot add one.`,

  exactlyOne: ({ names }: Names) => `Give exactly one of ${quotedList(names, 'and')}.`,
  atMostOne: ({ names }: Names) => `Give at most one of ${quotedList(names, 'and')}.`,
  atLeastOne: ({ names }: Names) => `Give at least one of ${quotedList(names, 'and')}.`,
  allOrNone: ({ names }: Names) => `Give all or none of ${quotedList(names, 'and')}.`,
  requires: ({ names }: Names) => `${quoted(names[0] ?? '')} also needs ${quotedList(names.slice(1), 'and')}.`,

  error: 'error',
  warning: 'warning',
  tip: 'tip',
  helpHint: ({ command }: { command: string }) => `Run ${quoted(command)} for more.`,
  moreProblems: ({ count }: { count: number }) => `and ${count} more problem${count === 1 ? '' : 's'}`,

  question: ({ question, choices, initial }: { question: string; choices: readonly string[]; initial?: string }) =>
    `${question}${choices.length > 0 ? ` (${choices.join(', ')})` : ''}${initial ? ` [${initial}]` : ''}` +
    (/[?:]$/.test(question) ? ' ' : ': '),

  fieldColumn: 'Field',
  valueColumn: 'Value',
  sourceColumn: 'Source',
  unset: '(unset)',
  masked: '(secret)',
  entryCount: ({ count }: { count: number }) => `(${count} ${count === 1 ? 'entry' : 'entries'})`,
  fromArgv: 'command line',
  fromEnv: 'variable',
  fromFile: 'key',
  fromPrompt: 'prompt',
  fromDefault: 'default',

  envFileNote: 'Variables, if the file exists',
  configFileNote: 'Settings, if the file exists',
  requiredEnvFileNote: 'Variables; the file must exist',
  requiredConfigFileNote: 'Settings; the file must exist',
  loadedSettingsNote: 'Settings that the program loads itself',
  sectionNote: ({ section }: { section: string }) => `under the key ${quoted(section)}`,
  searchUpNote: 'the nearest one, in the working directory or above it',
  expansionNote: '${NAME} in it stands for that variable',
  templateExpansionNote: 'Outside single quotes, ${NAME} in a value stands for that variable.',
  secretFileNote: ({ variable }: { variable: string }) => `or name a file that holds it in ${variable}`,
  exitSuccess: 'Success',
  exitFailure: 'The command failed',
  exitUsage: 'The command line or the configuration is wrong',
};
