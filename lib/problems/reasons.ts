import { fileReasons } from './file-reasons';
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
  expectedPairWith: ({ separator }: { separator: string }) => `expected key${separator}value`,
  expectedChoice: ({ choices }: { choices: readonly string[] }) => `expected ${quotedList(choices, 'or')}`,
  expectedSingle: 'expected a single value',
  expectedList: 'expected a value or a list of values',
  expectedMapping: 'expected a mapping of keys to values',
  expectedItems: (bounds: Bounds) => `expected ${counted(bounds, 'item')}`,
  expectedEntries: 'expected a list with a mapping of keys to values for each entry',
  notSection: ({ section }: { section: string }) =>
    `${quoted(section)} must hold keys and their values\nwrite the settings under it`,
  sectionMissing: ({ section }: { section: string }) =>
    `it has no key ${quoted(section)}\nadd the settings under that key`,
  nothingLoaded: 'it gave no settings',
  repeatedLoadedKey: ({ key }: { key: string }) =>
    `${quoted(key)} was already set in another spelling\nkeep one of them`,
  entryGap: ({ next }: { next: string }) => `the entries before this one are missing\nthe next free index is ${next}`,
  noSuchEntry: ({ field }: { field: string }) =>
    `it names no entry of ${quoted(field)}\ncheck its spelling, or add the entry in a config file`,
  transformGaveNaN: 'it could not be read as a number',
  transformGaveNothing: 'it could not be read, and a value is required',
  transformGaveNoBoolean: 'it could not be read as true or false',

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

  ...fileReasons,
};
