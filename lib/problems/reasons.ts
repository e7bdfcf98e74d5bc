import { quoted, quotedList } from './quoting';

type Bounds = { min: string; max?: string };

const between = ({ min, max }: Bounds): string => {
  if (max === undefined) return `at least ${min}`;
  return min === max ? min : `${min} to ${max}`;
};
const counted = (bounds: Bounds, noun: string): string =>
  `${between(bounds)} ${noun}${(bounds.max ?? bounds.min) === '1' ? '' : 's'}`;

/** Why a value or a file was refused. Each ends up as the `reason` of a problem; a second line is a tip. */
export const reasons = {
  expectedNumber: 'expected a number, such as 80 or 2.5',
  expectedInteger: 'expected a whole number',
  expectedUnsigned: 'expected a whole number, 0 or more',
  numberTooLarge: 'the number is too large to hold exactly',
  numberTooSmall: 'the number is too close to 0 to hold',
  expectedBoolean: 'expected true or false (or yes, no, on, off, 1, 0)',
  expectedDate: 'expected a date, such as 2026-03-01 or 2026-03-01T12:00:00Z',
  ambiguousDate: 'the order of day and month is ambiguous\nwrite it as year-month-day, such as 2026-03-01',
  impossibleDate: 'the calendar has no such day or time',
  expectedUrl: 'expected a URL with a scheme, such as https://example.org',
  expectedRegExp: ({ detail }: { detail: string }) => `expected a regular expression (${detail})`,
  expectedJson: 'expected JSON, such as {"key": "value"}',
  expectedDuration: 'expected a duration with units (ms, s, m, h, d, w), such as 30s or 1h30m',
  expectedSize: 'expected a size, such as 512, 10MB or 1.5GiB',
  expectedPath: 'expected a path',
  expectedPair: 'expected key=value',
  expectedChoice: ({ choices }: { choices: readonly string[] }) => `expected ${quotedList(choices, 'or')}`,
  expectedSingle: 'expected a single value',
  expectedList: 'expected a value or a list of values',
  expectedMapping: 'expected a mapping of keys to values',
  expectedItems: (bounds: Bounds) => `expected ${counted(bounds, 'item')}`,

  mustBe: ({ rule }: { rule: string }) => `must be ${rule}`,
  mustHave: ({ rule }: { rule: string }) => `must have ${rule}`,
  mustMatch: ({ pattern }: { pattern: string }) => `must match ${pattern}`,
  inRange: between,
  ofLength: (bounds: Bounds) => counted(bounds, 'character'),
  itemCount: (bounds: Bounds) => counted(bounds, 'item'),
  matching: ({ pattern }: { pattern: string }) => `matching ${pattern}`,
  existingPath: 'an existing path',
  existingFile: 'an existing file',
  existingDirectory: 'an existing directory',

  fileMissing: 'there is no such file\ncheck the path',
  responseFileMissing: "there is no such file\ncheck the path, or write '@@' for a word that starts with '@'",
  fileIsDirectory: 'it is a directory\nname a file in it',
  fileForbidden: 'permission denied\ncheck its owner and mode',
  fileFailed: ({ code }: { code: string }) => `the system reports ${code}`,
  badEncoding: 'the file is not UTF-8 or UTF-16 text, and may be in a legacy code page\nsave it as UTF-8',
  unknownExtension: 'the extension is not that of a config format\nrename the file to .json, .yaml or .toml',
  markdownFence: 'this line is a Markdown code fence\nremove the ``` lines that were pasted with the text',
  tabIndentation: 'YAML does not allow a tab in indentation\nindent with spaces',
  noBreakSpace: 'this line has a no-break space, as text from a web page does\nreplace it with a plain space',
  badSyntax: ({ format, detail }: { format: string; detail: string }) => `this is not valid ${format}: ${detail}`,
  severalDocuments: "a second YAML document starts here\nremove the '---' line, or split the file",
  unknownAlias: "this alias has no anchor before it\nput quotes around a value that starts with '*'",
  unknownTag: "this YAML tag is not supported\nput quotes around a value that starts with '!'",
  emptyAnchor: "this anchor has no value\nput quotes around a value that starts with '&'",
  badMerge: "'<<' needs a mapping or a list of mappings",
  badKey: "a key must be plain text\nput quotes around a value that starts with '{' or '['",
  notSettings: 'the file must hold keys and their values\nwrite each setting as its name and then its value',
  repeatedKey: ({ key, line }: { key: string; line: number }) =>
    `${quoted(key)} was already set on line ${line}\nkeep one of them`,
  notAssignment: "this line is not an assignment\nwrite NAME=value, or start the line with '#'",
  openQuote: ({ quote }: { quote: string }) => `the quote ${quote} is never closed\nclose it`,
  textAfterQuote: 'text follows the closing quote\nput the whole value inside the quotes',
  responseCycle: ({ file }: { file: string }) => `${quoted(file)} includes itself\nremove this reference to it`,
};
