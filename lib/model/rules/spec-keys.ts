import { isOneCharacter } from '../../syntax/word-shapes';

/** What the value of a key must be, and how to say so. */
export type Shape = readonly [fits: (value: never) => boolean, expected: string];
export type Shapes = Readonly<Record<string, Shape>>;

const isText = (value: unknown): value is string => typeof value === 'string';
const isWord = (value: unknown): value is string => isText(value) && value !== '';
const isWords = (value: unknown): boolean => Array.isArray(value) && value.every(isWord);
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isFunction = (value: unknown): boolean => typeof value === 'function';

function isArity(value: unknown): boolean {
  const [min, max] = Array.isArray(value) ? value : [value, value];
  return Number.isInteger(min) && min >= 0 && max >= Math.max(min, 1) && (Number.isInteger(max) || max === Infinity);
}

const anything: Shape = [() => true, ''];
const yesOrNo: Shape = [(value) => typeof value === 'boolean', 'true or false'];
const text: Shape = [isText, 'a string'];
const word: Shape = [isWord, 'a string that is not empty'];
const words: Shape = [isWords, 'an array of strings'];
const wordOrFalse: Shape = [(value) => value === false || isWord(value), 'a name or false'];
const yesOrText: Shape = [(value) => typeof value === 'boolean' || isText(value), 'true or a string'];
const object: Shape = [isObject, 'an object'];
const callback: Shape = [isFunction, 'a function'];
const list: Shape = [Array.isArray, 'an array'];

const MEMBER: Shapes = {
  description: text,
  group: text,
  hidden: yesOrNo,
  required: yesOrNo,
  env: [(value) => value === false || isWord(value) || isWords(value), 'a name, an array of names or false'],
  key: wordOrFalse,
  secret: yesOrNo,
  prompt: yesOrText,
};

const NAMED: Shapes = {
  long: [
    (value: unknown) => value === false || (isText(value) && /^[^-\s=][^\s=]*$/.test(value)),
    'a name without dashes, or false',
  ],
  short: [(value: string) => isText(value) && isOneCharacter(value) && !'- ='.includes(value), 'one character'],
  aliases: [(value: string[]) => isWords(value) && !value.includes('--'), "an array of spellings, such as '--colour'"],
  once: yesOrNo,
  standalone: yesOrNo,
  deprecated: yesOrText,
};

const VALUE: Shapes = {
  type: anything,
  choices: [(value) => isObject(value) && Object.keys(value).length > 0, 'an array, enum or record that is not empty'],
  placeholder: word,
  complete: [
    (value) => value === 'file' || value === 'directory' || isFunction(value),
    "'file', 'directory' or a function",
  ],
  arity: [isArity, 'a count of 1 or more, or [min, max]'],
  delimiter: word,
};

export const MEMBER_KEYS = {
  Option: { ...MEMBER, ...NAMED, ...VALUE, implicit: anything, hyphenValues: yesOrNo, config: yesOrNo },
  Flag: { ...MEMBER, ...NAMED, count: yesOrNo, value: anything, negatable: yesOrNo },
  Positional: { ...MEMBER, ...VALUE, tail: yesOrNo },
  Nested: { type: callback, prefix: wordOrFalse, group: text },
} satisfies Record<string, Shapes>;

export const SYNTAX_KEYS: Shapes = {
  abbreviations: yesOrNo,
  singleDashLong: yesOrNo,
  clustering: yesOrNo,
  stopAtPositional: yesOrNo,
  hyphenValues: yesOrNo,
  once: yesOrNo,
  allowUnknown: yesOrNo,
  ignoreCase: yesOrNo,
  shortPrefix: word,
  longPrefix: word,
  separators: words,
  responseFiles: yesOrNo,
};

export const PROGRAM_KEYS: Shapes = {
  name: word,
  syntax: object,
  helpNames: words,
  versionNames: words,
  envPrefix: text,
  envFiles: words,
  configFiles: words,
  ignoreUnknownKeys: yesOrNo,
  completion: yesOrNo,
  sortOptions: yesOrNo,
  width: [(value: number) => typeof value === 'number' && value >= 1, 'a number of columns'],
  messages: object,
  formatHelp: callback,
  formatError: callback,
};

export const LAZY_KEYS: Shapes = { name: word, description: text, aliases: words };

export const COMMAND_KEYS: Shapes = {
  ...PROGRAM_KEYS,
  ...LAZY_KEYS,
  details: text,
  version: text,
  usage: text,
  examples: list,
  sections: list,
  footer: text,
  group: text,
  hidden: yesOrNo,
  default: yesOrNo,
  subcommands: [isFunction, 'a function that returns the list, such as () => [Build]'],
  subcommandOptional: yesOrNo,
};
