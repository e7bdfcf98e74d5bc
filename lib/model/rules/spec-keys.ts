import { isMapType } from '../../converters/map-of';
import { isOneCharacter } from '../../syntax/word-shapes';

/** What the value of a key must be. */
export type Shape =
  | 'any'
  | 'boolean'
  | 'string'
  | 'function'
  | 'object'
  | 'array'
  | 'word'
  | 'words'
  | 'name'
  | 'names'
  | 'wording'
  | 'long'
  | 'short'
  | 'choices'
  | 'completer'
  | 'arity'
  | 'width'
  | 'condition'
  | 'text'
  | 'leniency'
  | 'classes';
export type Shapes = Readonly<Record<string, Shape>>;

const isWord = (value: unknown): value is string => typeof value === 'string' && value !== '';

function isArity(value: unknown): boolean {
  const [min, max] = Array.isArray(value) ? value : [value, value];
  return Number.isInteger(min) && min >= 0 && max >= Math.max(min, 1) && (Number.isInteger(max) || max === Infinity);
}

export function fitsShape(value: unknown, shape: Shape): boolean {
  switch (shape) {
    case 'array':
      return Array.isArray(value);
    case 'word':
      return isWord(value);
    case 'words':
      return Array.isArray(value) && value.every(isWord);
    case 'name':
      return value === false || isWord(value);
    case 'names':
      return fitsShape(value, 'name') || fitsShape(value, 'words');
    case 'wording':
      return typeof value === 'boolean' || typeof value === 'string';
    case 'long':
      return value === false || (isWord(value) && value[0] !== '-' && !value.includes(' ') && !value.includes('='));
    case 'short':
      return isWord(value) && isOneCharacter(value) && !'- ='.includes(value);
    case 'choices':
      return typeof value === 'object' && Object.keys(value ?? {}).length > 0;
    case 'completer':
      return value === 'file' || value === 'directory' || typeof value === 'function';
    case 'arity':
      return isArity(value);
    case 'width':
      return typeof value === 'number' && value >= 1;
    case 'condition':
      return typeof value === 'boolean' || typeof value === 'function';
    case 'text':
      return value === false || typeof value === 'string';
    case 'leniency':
      return typeof value === 'boolean' || value === 'withValues';
    case 'classes':
      return typeof value === 'function' || Array.isArray(value) || isMapType(value);
    default:
      return shape === 'any' || (typeof value === shape && value !== null);
  }
}

const MEMBER: Shapes = {
  description: 'string',
  group: 'string',
  hidden: 'boolean',
  required: 'condition',
  defaultText: 'text',
  env: 'names',
  key: 'name',
  secret: 'boolean',
  prompt: 'wording',
};

const NAMED: Shapes = {
  long: 'long',
  short: 'short',
  aliases: 'words',
  once: 'boolean',
  standalone: 'boolean',
  deprecated: 'wording',
  implies: 'object',
};

const VALUE: Shapes = {
  type: 'any',
  choices: 'choices',
  placeholder: 'word',
  complete: 'completer',
  arity: 'arity',
  delimiter: 'word',
  allowEmpty: 'boolean',
};

export const MEMBER_KEYS = {
  Option: {
    ...MEMBER,
    ...NAMED,
    ...VALUE,
    implicit: 'any',
    negatedValue: 'any',
    hyphenValues: 'boolean',
    config: 'boolean',
  },
  Flag: { ...MEMBER, ...NAMED, count: 'boolean', value: 'any', negatable: 'boolean' },
  Positional: { ...MEMBER, ...VALUE, tail: 'boolean' },
  Nested: { type: 'classes', prefix: 'name', group: 'string' },
} satisfies Record<string, Shapes>;

export const SYNTAX_KEYS: Shapes = {
  abbreviations: 'boolean',
  singleDashLong: 'boolean',
  clustering: 'boolean',
  stopAtPositional: 'boolean',
  hyphenValues: 'boolean',
  once: 'boolean',
  allowUnknown: 'leniency',
  camelCase: 'boolean',
  ignoreCase: 'boolean',
  shortPrefix: 'word',
  longPrefix: 'word',
  separators: 'words',
  responseFiles: 'boolean',
};

export const PROGRAM_KEYS: Shapes = {
  name: 'word',
  syntax: 'object',
  helpNames: 'words',
  versionNames: 'words',
  envPrefix: 'string',
  envFiles: 'array',
  configFiles: 'array',
  expandVariables: 'boolean',
  ignoreUnknownKeys: 'boolean',
  completion: 'boolean',
  sortOptions: 'boolean',
  width: 'width',
  messages: 'object',
  formatHelp: 'function',
  formatError: 'function',
};

export const MAP_KEYS: Shapes = { separator: 'word', implicit: 'any' };

export const ENV_FILE_KEYS: Shapes = { path: 'word', required: 'boolean', searchUp: 'boolean' };
export const CONFIG_FILE_KEYS: Shapes = { ...ENV_FILE_KEYS, section: 'word' };
export const LOADED_CONFIG_KEYS: Shapes = { name: 'word', load: 'function', required: 'boolean' };

export const LAZY_KEYS: Shapes = { name: 'word', description: 'string', aliases: 'words' };

export const COMMAND_KEYS: Shapes = {
  ...PROGRAM_KEYS,
  ...LAZY_KEYS,
  details: 'string',
  version: 'string',
  usage: 'string',
  examples: 'array',
  sections: 'array',
  footer: 'string',
  group: 'string',
  hidden: 'boolean',
  default: 'boolean',
  subcommands: 'function',
  subcommandOptional: 'boolean',
};
