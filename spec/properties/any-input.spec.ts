import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import {
  bindingOf,
  byteSize,
  Command,
  convert,
  duration,
  Flag,
  integer,
  json,
  mapOf,
  Option,
  Positional,
  scan,
  tryBind,
  UsageError,
} from 'argbind';
import { parse as parseDotenv } from 'dotenv';
import fc from 'fast-check';
import { dump } from 'js-yaml';
import { stringify } from 'smol-toml';
import { folder } from '../support/folder';
import { runs, textOf } from '../support/seeded';

@Command({ name: 'tool', subcommandOptional: true, envPrefix: '' })
class Tool {
  @Flag({ short: 'a', aliases: ['+a'] }) all = false;
  @Flag({ short: '1', count: true }) alot = 0;
  @Option({ short: 'n' }) num = 0;
  @Option({ short: 't' }) text = '';
  @Option({ implicit: 'x' }) imp = '';
  @Option({ arity: [2, 3], delimiter: ',' }) list: string[] = [];
  @Option({ type: mapOf(json) }) map = new Map();
  @Option({ type: json }) data?: unknown;
}
@Command()
class Sub extends Tool {
  @Positional() one = '';
  @Positional({ tail: true }) tail: string[] = [];
}

const cwd = folder();
const CONTROLS = ['\x1b[2J', '\x9b', '\r', '\0', '\u202e', '\ud800'];
const UNSAFE = /[^\P{Cc}\n]|\u202e|\p{Cs}/u;

/** Any other exception fails the test, and so does output that could drive a terminal. */
function outcomeOf(argv, settings = {}) {
  const result = tryBind(Tool, argv, { env: {}, cwd, ...settings });
  if (result.status === 'failed')
    expect([result.problems.length > 0, result.error.message]).toEqual([true, expect.not.stringMatching(UNSAFE)]);
  if (result.status === 'bound') expect(bindingOf(result.value).explain()).not.toMatch(UNSAFE);
  return result;
}

function withFile(name, content, settings, argv = []) {
  writeFileSync(join(cwd, name), content);
  return outcomeOf(argv, settings);
}

const word = fc.oneof(
  fc.constantFrom('sub', '--', '-a', '--all', '-n', '-t', '--list', '--imp', '+a', '5', 'w', '-1'),
  textOf(
    [
      '-',
      '--',
      '/',
      '=',
      ' ',
      ',',
      'a',
      'n',
      't',
      '1',
      'al',
      'no-',
      'list',
      'map',
      'imp',
      'sub',
      '—',
      '🙂',
      ...CONTROLS,
    ],
    4,
  ),
);
const keys = [
  'abbreviations',
  'singleDashLong',
  'clustering',
  'stopAtPositional',
  'hyphenValues',
  'once',
  'allowUnknown',
  'ignoreCase',
];
const syntax = fc.record(
  {
    ...Object.fromEntries(keys.map((key) => [key, fc.boolean()])),
    longPrefix: fc.constantFrom('-', '/'),
    separators: fc.constantFrom([], ['=', ' ']),
  },
  { requiredKeys: [] },
);

test('every word is bound or set aside, or else there is a problem', () => {
  const accountsFor = (words, syntax) => {
    const result = outcomeOf(words, { syntax });
    if (result.status !== 'bound') return;
    const { entries, unknown, path } = bindingOf(result.value);
    const left = new Map(words.entries());
    const strike = (text, from = 0) => left.delete([...left].find(([at, other]) => at >= from && other === text)?.[0]);
    for (const { index } of entries) left.delete(index);
    for (const { index, spelling, texts } of entries) {
      // An attached value stood in the option's own word, which was struck above.
      const isAttached = texts.length > 0 && texts.some((text, at) => words[index + 1 + at] !== text);
      if (spelling) for (const text of texts.slice(Number(isAttached))) strike(text, index);
    }
    for (const text of [...unknown, '--']) strike(text);
    expect([...left.values()].length).toBeLessThanOrEqual(path.length);
  };
  fc.assert(fc.property(fc.array(word, { maxLength: 6 }), syntax, accountsFor), runs(4000));
});

const orUsageError = (read) => {
  try {
    return read();
  } catch (error) {
    expect(error).toBeInstanceOf(UsageError);
    expect(error.message).not.toMatch(UNSAFE);
  }
};

test('any command string gives a result or a UsageError', () => {
  const text = textOf(['"', "'", '\\', ' ', '\n', '-', '=', 'a', '--text', ...CONTROLS], 12);
  fc.assert(
    fc.property(text, (line) => void (outcomeOf(line), orUsageError(() => scan(line)))),
    runs(1500),
  );
});

const PUNCTUATION = [
  '"',
  "'",
  '`',
  '\\',
  '#',
  ' ',
  '\t',
  '\n',
  '\r\n',
  '=',
  ':',
  ': ',
  '- ',
  ',',
  '.',
  '[',
  ']',
  '{',
  '}',
  '1',
  'x',
  '\ufeff',
  '\x1b',
  '\r',
];
test.each([
  ['f', ['@', '@f', '@g', '--', '--num', '-t'], { syntax: { responseFiles: true } }, ['@f']],
  ['.env', ['export ', 'NUM=', 'TEXT=', 'LIST='], { envFiles: ['.env'] }, []],
  ['a.json', ['{"data":', '"map":', '"num":', '//', '/*', 'null', '1e999', '-'], { configFiles: ['a.json'] }, []],
  [
    'a.yaml',
    ['data: ', 'map:', 'sub: ', 'list: ', '&a ', '*a', '<<: ', '? ', '!!', '|', '---', '...', '%YAML', '0x', '.nan'],
    { configFiles: ['a.yaml'] },
    [],
  ],
  [
    'a.toml',
    ['data=', 'map.', 'num=', '[[', ']]', '[data]', '"""', "'''", '0x', '_', 'inf', '2027-01-01', '10:00:00'],
    { configFiles: ['a.toml'] },
    [],
  ],
])('any %s gives a result or problems', (name, pieces, settings, argv) => {
  const content = fc.oneof(
    { weight: 9, arbitrary: textOf([...pieces, ...pieces, ...PUNCTUATION], 10) },
    { weight: 1, arbitrary: fc.uint8Array() },
  );
  fc.assert(
    fc.property(content, (bytes) => void withFile(name, bytes, settings, argv)),
    runs(1200),
  );
});

test.each([
  ['Number', Number, ['0', '1', '9', '.', 'e', '-', '+', ' ', '99999999'], (value, text) => value === Number(text)],
  ['integer', integer, ['0', '1', 'x', 'b', 'f', '-', '99999999'], Number.isSafeInteger],
  ['duration', duration, ['0', '1', '.', 'm', 's', 'h', ' ', '-', '99999999'], Number.isFinite],
  ['byteSize', byteSize, ['0', '1', '.', 'k', 'i', 'B', 'P', ' ', '99999999'], Number.isSafeInteger],
  [
    'Date',
    Date,
    ['2027-02-28', '2027', '+275760', '-', '02', '29', '13', 'T', ' ', '23:59', ':', 'Z', '+', '.'],
    (date) => !Number.isNaN(date.getTime()),
  ],
])('any text is a sound %s or a UsageError', (_, type, pieces, isSound) => {
  fc.assert(
    fc.property(textOf(pieces, 6), (text) => orUsageError(() => isSound(convert(text, type), text)) ?? true),
    runs(3000),
  );
});

test('what other libraries write is read back as it was', () => {
  const text = textOf([...PUNCTUATION.slice(0, -3), 'null', 'é', '"""', '<<'], 5);
  const { data } = fc.letrec((tie) => ({
    data: fc.dictionary(
      text,
      fc.oneof(
        { maxDepth: 3 },
        text,
        fc.integer(),
        fc.boolean(),
        fc.array(text, { maxLength: 2 }),
        fc.array(tie('data'), { maxLength: 2 }),
        tie('data'),
      ),
      { maxKeys: 3, noNullPrototype: true },
    ),
  }));
  const readsBack = (data) => {
    for (const [name, write] of Object.entries({ 'a.json': JSON.stringify, 'a.yaml': dump, 'a.toml': stringify })) {
      const result = withFile(name, write({ data }), { configFiles: [name] });
      expect([name, result.error?.message ?? result.value.data]).toEqual([name, data]);
    }
  };
  fc.assert(fc.property(data, readsBack), runs(300));
});

test('an env file is read as the dotenv package reads it, but for an unquoted #', () => {
  const value = fc.oneof(
    textOf(['a', ' ', '=', '$', '\\']),
    fc
      .tuple(fc.constantFrom('"', "'", '`'), textOf(['a', ' ', '#', '\\n', '\n', '=']))
      .map(([quote, text]) => quote + text + quote),
  );
  const agrees = (lead, text, end) => {
    const line = `${lead}TEXT=${text}${end}`;
    expect(withFile('.env', line, { envFiles: ['.env'] }).value.text).toBe(parseDotenv(line).TEXT);
  };
  fc.assert(
    fc.property(fc.constantFrom('', 'export ', '# a\n  '), value, fc.constantFrom('', ' # b', '\r\n'), agrees),
    runs(500),
  );
});
