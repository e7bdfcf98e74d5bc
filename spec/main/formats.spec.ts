import { runInNewContext } from 'node:vm';
import { Command, convert, duration, json, mapOf, Option, UsageError } from 'argbind';
import { bound, failure, table } from '../support/table';

const config = (name, text) => ({ files: { [name]: text }, configFiles: [name] });
const dotenv = (text) => ({ files: { '.env': text }, envFiles: ['.env'] });
const rc = (text) => config('.pressrc', text);
const yaml = (text) => config('press.yaml', text);
const toml = (text) => config('press.toml', text);
const loading = (given) => ({ configFiles: [{ name: 'store', load: () => given }] });

@Command({ envPrefix: '' })
class Press {
  @Option() title = '';
  @Option() copies = 1;
  @Option() inks: string[] = [];
  @Option({ type: mapOf(String) }) fonts = new Map<string, string>();
  @Option({ type: json }) layout?: unknown;
  @Option({ env: ['ØRE', 'पता', 'ラベル.1'] }) label = '';
}

table('a name in an env file may have any letters', Press, [
  ['', { label: 'a' }, dotenv('ØRE=a')],
  ['', { label: 'b' }, dotenv('export पता = b')],
  ['', { label: 'c' }, dotenv('ラベル.1=c')],
  ['', 'invalid-file invalid-file invalid-file invalid-file', dotenv('A B=1\n$A=1\n€=1\n=1')],
]);

table('a Windows path in double quotes has no escapes', Press, [
  String.raw`E:\node\release`,
  String.raw`c:\new\\twice`,
  'E:\\reports\\',
  String.raw`\\nas-2.lan\news`,
  String.raw`\\büro\rechnungen`,
  String.raw`\\wsl$\root`,
  String.raw`\\.\pipe\name`,
  String.raw`\\?\C:\new`,
].map((title) => ['', { title, copies: 2 }, dotenv(`TITLE="${title}" # "here"\nCOPIES="2"`)]));

table('any other value in double quotes has escapes', Press, [
  ['', { title: 'E:\\node' }, dotenv(String.raw`TITLE="E:\\node"`)],
  ['', { title: '\\\\nas\\news' }, dotenv(String.raw`TITLE="\\\\nas\\news"`)],
  ['', { title: '\\s*\n' }, dotenv(String.raw`TITLE="\\s*\n"`)],
  ['', { title: 'Re:\nhello' }, dotenv(String.raw`TITLE="Re:\nhello"`)],
  ['', { title: 'E:\\print.exe "a b"' }, dotenv(String.raw`TITLE="E:\print.exe \"a b\""`)],
  ['', { title: 'E:\\print.exe "\na b' }, dotenv('TITLE="E:\\print.exe \\"\na b"')],
  ['', 'invalid-file', dotenv(String.raw`TITLE="E:\print" now`)],
  ['', 'invalid-file', dotenv(String.raw`TITLE="E:\print`)],
]);

test('each bad line of an env file is counted, and a fence ends the reading', () => {
  const { problems, message } = failure(Press, [], dotenv(`${'stray\n'.repeat(250)}\`\`\`\nstray`));
  expect(problems.map(({ source }) => source.line)).toEqual(Array.from({ length: 100 }, (_, at) => at + 1));
  expect(message).toContain('151 more');
});

table('a config file with no extension is JSON if it reads as JSON, and else YAML', Press, [
  ['', { fonts: new Map([['body', 'serif']]) }, rc('{"fonts": {\n// for print\n"body": "serif"}}')],
  ['', { inks: ['red'] }, rc('\n/* spot */ {"inks": [/* one */ "red",]}')],
  ['', { copies: 1 }, rc('// to do\n/* later */')],
  ['', { title: 'a', copies: 2 }, rc('{title: a, copies: 2} # flow')],
  ['', { title: 'https://a' }, rc('{title: "https://a"}')],
  ['', { copies: 2 }, rc('//: a note\ncopies: 2')],
  ['', 'invalid-file', rc('[1] // a list')],
]);

test.each([
  ['{\n  // why\n  title: "a"\n}', 3, 'not valid JSON'],
  ['/* why */ {"copies": 1,\n"copies": 2}', 2, 'already set'],
  ['{\n"title": "a"\n"copies": [}', 3, 'not valid YAML'],
])('with no extension, %j is refused on line %i: %s', (text, line, cause) => {
  expect(failure(Press, [], rc(text)).problems).toMatchObject([{ code: 'invalid-file', source: { line }, message: expect.stringContaining(cause) }]);
});

table('the key // may be repeated, unless it fills a map', Press, [
  ['', { copies: 2 }, config('a.json', '{"//": "a", "copies": 2, "//": "b"}')],
  ['', { copies: 2 }, yaml('//: a\ncopies: 2\n"//": b')],
  ['', { copies: 2, layout: { '//': 'd' } }, toml('"//" = "a"\ncopies = 2\n\'//\'=["b"]\nlayout = { "//" = "c", "//" = "d" }')],
  ['', 'invalid-file', toml('"//" = "a"\n"//" = "b"\ncopies = 1\ncopies = 2')],
  ['', 'invalid-file', toml('"//" = "a"\n"//" = b')],
  ['', 'invalid-file', yaml('fonts:\n  //: a\n  //: b')],
  ['', 'invalid-file', toml('[fonts]\n"//" = "a"\n"//" = "b"')],
]);

table('in YAML a closing bracket may stand under its key', Press, [
  ['', { inks: ['red', 'blue'], copies: 2 }, yaml('inks: [\n  red,\n  blue # last\n]\ncopies: 2')],
  ['', { layout: { page: { sides: [1] }, fold: 2 } }, yaml('layout:\n  page: {\n    sides: [\n      1\n    ]\n  }\n  fold: 2')],
  ['', { layout: [[1], { a: [] }] }, yaml('layout:\n- [\n  1\n]\n- a: [\n  ]')],
  ['', { layout: [[1], [2]] }, yaml('layout: [[\n  1\n], [\n  2\n]]')],
  ['', { inks: ['red'], layout: ['red'] }, yaml('inks: &inks [ # as in: |\n  red\n]\nlayout: *inks')],
  ['', { inks: ['a >'] }, yaml('inks: [\n  a >\n]')],
  ['', 'invalid-file', yaml('inks: [\nred\n]')],
  ['', 'invalid-file', yaml('inks: [\n]\ntitle: a\n] b')],
  ['', 'invalid-file', yaml('inks: [\n]\ntitle: "a\n] b"')],
]);

table('text beside such a bracket stays as it was written', Press, [
  ['|\n  ]\n  a |\n   }\n', ']\na |\n }\n'],
  ['>- # folded\n\n    }\n    ]\n', '\n} ]'],
  ['|+1\n  ]\n\n', ' ]\n\n'],
  ["'a >\n  ] b'\n", 'a > ] b'],
  ['a - |\n ] b\n', 'a - | ] b'],
].map(([written, title]) => ['', { title, inks: ['red'] }, yaml(`title: ${written}inks: [\n  red\n]`)]));

test.each([
  ['inks: [\n]\nlayout: {\n}\ncopies: many', 'invalid-value', 5],
  ['inks: [\n]\ntitle: |\n  ]\nlayout: [a}\n', 'invalid-file', 5],
])('after such a bracket, %j is %s on line %i', (text, code, line) => {
  expect(failure(Press, [], yaml(text)).problems).toMatchObject([{ code, source: { line } }]);
});

describe('what load() gives is read as a JSON file would be', () => {
  const shared = { wide: true };
  const nested = (levels) => (levels === 0 ? 1 : [nested(levels - 1)]);

  test.each([
    ['an object of another realm', runInNewContext('({ layout: { sides: [1.5] } })'), { sides: [1.5] }],
    ['an object with no prototype', Object.assign(Object.create(null), { layout: 1e-7 }), 1e-7],
    ['undefined and holes', { layout: { a: undefined, b: new Array(1) } }, { a: null, b: [null] }],
    ['one object in two places', { layout: [shared, shared] }, [shared, shared]],
    ['64 levels', { layout: nested(63) }, nested(63)],
  ])('%s', (_, given, layout) => expect(bound(Press, [], loading(given)).layout).toEqual(layout));

  const looped = { pages: [] as unknown[] };
  looped.pages.push(looped);
  const doubled = (times) => Array.from({ length: times }).reduce((inner) => [inner, inner], 1);

  test.each([
    ['a date', { layout: { at: [new Date(0)] } }, 'invalid-file', "'layout.at.0'"],
    ['a bigint', { copies: 2n }, 'invalid-file', "'copies'"],
    ['infinity', { copies: Infinity }, 'invalid-file', "'copies'"],
    ['a symbol', { title: Symbol('a') }, 'invalid-file', "'title'"],
    ['a cycle', { layout: looped }, 'invalid-file', "'layout.pages.0'"],
    ['an instance', new Press(), 'invalid-file', 'plain object'],
    ['null', null, 'invalid-file', 'plain object'],
    ['65 levels', { layout: nested(64) }, 'limit-exceeded', '64 levels'],
    ['a list that doubles 40 times', { layout: doubled(40) }, 'limit-exceeded', 'values'],
    ['a getter that throws', { get title() { throw new Error('sealed'); } }, 'unreadable-file', 'sealed'],
  ])('%s is refused', (_, given, code, cause) => {
    const { codes, message } = failure(Press, [], loading(given));
    expect([codes, message]).toEqual([[code], expect.stringContaining(cause)]);
    expect(message).toMatch(/store(?!:0)/);
  });
});

describe('a duration may have its units in words', () => {
  test.each([
    ['45min', 2_700_000],
    ['3 Days', 259_200_000],
    ['1 week 1 hr', 608_400_000],
    ['1minute30secs', 90_000],
    ['2h 5 mins', 7_500_000],
    ['-0.5 second', -500],
    ['20 msecs', 20],
    ['1 millisecond', 1],
  ])('%s is %i ms', (text, milliseconds) => expect(convert(text, duration)).toBe(milliseconds));

  test.each(['1 mo', '1 year', '1 hs', '1 mss', '1 secss', '1 constructor', 'a day', '1 day 2'])('%s is refused', (text) => {
    expect(() => convert(text, duration)).toThrow(UsageError);
  });
});
