import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { bindAsync, byteSize, convert, DefinitionError, duration, filePath, integer, json, mapOf, Option } from 'argbind';
import { raw, registerConverter, unsigned, UsageError } from 'argbind';
import * as v from 'valibot';
import { z } from 'zod';
import { bound, failure, table } from '../support/table';

const utc = (text) => new Date(`${text}Z`);

describe.each([
  ['String', String, { ' a ': ' a ', '01': '01' }, []],
  ['Number', Number, { '8080': 8080, '0.1': 0.1, '5.': 5, '-.5': -0.5, '+1E3': 1000, ' 2 ': 2, '9007199254740992': 2 ** 53, '1e30': 1e30 },
    ['', '.', '1.2.3', '0x1', '1_000', '1,5', 'Infinity', 'NaN', '1e400', '1e-400', '9007199254740993', '٣']],
  ['integer', integer, { '-0x10': -16, '0o7': 7, '0B11': 3, '007': 7, '-0': 0 }, ['', '1.0', '1e3', '0x', '9007199254740992']],
  ['unsigned', unsigned, { '+1': 1 }, ['-1']],
  ['BigInt', BigInt, { '-12345678901234567890': -12345678901234567890n, '0xff': 255n }, ['', '1n']],
  ['Boolean', Boolean, { Y: true, ' oN ': true, '0': false, NO: false }, ['', 'tru', '10']],
  ['Date', Date, {
    '2028-02-29': utc('2028-02-29T00:00'), '0042-01-01': utc('0042-01-01T00:00'), '20270102T0304Z': utc('2027-01-02T03:04'),
    '2027-01-02 03:04:05.6789-01:30': utc('2027-01-02T04:34:05.678'), '+012000-01-01': utc('+012000-01-01T00:00'),
  }, ['2027-02-29', '2027-00-10', '2027-01-01T24:00Z', '2027-01-01T10:60Z', '2027-01-01T10:00+25:00', '2027-0101', '03/04/2027', '2027', 'today']],
  ['URL', URL, { ' https://a.test/x y ': new URL('https://a.test/x%20y') }, ['/path']],
  ['RegExp', RegExp, { ' a+': / a+/ }, ['[']],
  ['json', json, { '[1,{"a":null}]': [1, { a: null }] }, ['', "{'a':1}"]],
  ['duration', duration, { '1.1s': 1100, '1H 30m': 5_400_000, '2w': 1_209_600_000, '-5s': -5000, '0.5ms': 0.5, '0': 0 }, ['', '5', '1h5', 'ms', '1y', '9e9d']],
  ['byteSize', byteSize, { '7': 7, '7B': 7, '1.1kb': 1100, '2 Mi': 2 ** 21, '1TiB': 2 ** 40 }, ['', '-1', '1.5', '10M', '99999PB']],
  ['filePath', filePath, { '-': '-', '~': homedir(), '~/a': join(homedir(), 'a'), '~a': resolve('~a') }, ['']],
  ['raw', raw, { ' 1 ': ' 1 ' }, []],
  ['a function', parseInt, { '12px': 12 }, ['px']],
  ['a list', [Number], { '1': [1] }, ['a']],
  ['a map', mapOf(Number), { 'a=1': new Map([['a', 1]]) }, ['1']],
])('%s', (_, type, good, bad) => {
  test.each(Object.entries(good))('reads %j', (word, value) => expect(convert(word, type)).toEqual(value));
  for (const word of bad) test(`refuses '${word}'`, () => expect(() => convert(word, type)).toThrow(UsageError));
});

class Colour {
  constructor(readonly name = '') {}
  static parse(text: string) { return new this(text); }
}
class Price {
  constructor(readonly cents: number) {}
}
registerConverter(Price, { parse: (text) => new Price(Number(text) * 100) });
enum Speed { Slow, VeryFast }
enum Shape { Round = 'o', Square = 'sq' }

class Inferred {
  @Option() text = '';
  @Option() count = 0n;
  @Option() since = new Date(0);
  @Option() colour = new Colour();
  @Option() price = new Price(0);
  @Option({ type: { parse: (text: string, { directory }) => `${directory}|${text}` } }) placed = '';
  @Option({ choices: ['low', 'High', 'high'] }) level = 'low';
  @Option({ choices: Speed }) speed = Speed.Slow;
  @Option({ choices: Shape }) shape = Shape.Round;
  @Option({ choices: { noLimit: null, aFew: 3 } }) most: number | null = 3;
  @Option({ type: integer, choices: [8, 16] }) bits = 8;
  @Option({ type: mapOf(String), choices: ['on', 'off'] }) states = new Map<string, string>();
}

table('with no type, the initializer picks the converter', Inferred, [
  ['--text 1 --count 1 --since 2027-01-01', { text: '1', count: 1n, since: utc('2027-01-01T00:00') }],
  ['--colour red --price 2', { colour: new Colour('red'), price: new Price(200) }],
  ['--placed x', { placed: '/base|x' }, { cwd: '/base' }],
]);

table('choices give the declared value', Inferred, [
  ['--level LOW --speed very-fast --shape SQ --most no-limit', { level: 'low', speed: Speed.VeryFast, shape: Shape.Square, most: null }],
  ['--level High', { level: 'High' }],
  ['--bits 0x10 --states a=ON', { bits: 16, states: new Map([['a', 'on']]) }],
  ['--level HIGH --speed 1 --shape square --bits 9', 'invalid-value invalid-value invalid-value invalid-value'],
]);

test('a wrong choice lists the choices and suggests one', () => {
  expect(failure(Inferred, '--speed solw').problems).toMatchObject([{ message: expect.stringContaining("'slow' or 'very-fast'"), suggestions: ['slow'] }]);
});

class Schemas {
  @Option({ type: z.coerce.number().int().min(2) }) zod = 2;
  @Option({ type: [v.pipe(v.string(), v.email(), v.toLowerCase())] }) valibot: string[] = [];
  @Option({ type: z.object({ port: z.number(), tags: z.array(z.string()) }) }) server?: { port: number; tags: string[] };
  @Option({ type: mapOf(z.string().transform(async (text) => text.length).pipe(z.number().max(3))) }) slow = new Map<string, number>();
}

table('a Standard Schema is a converter', Schemas, [
  ['--zod 3 --valibot A@b.test', { zod: 3, valibot: ['a@b.test'] }],
  ['--zod 1.5 --valibot nobody', 'invalid-value invalid-value'],
  ['', { server: { port: 1, tags: ['a'] } }, { configFiles: ['a.yaml'], files: { 'a.yaml': 'server: {port: 1, tags: [a]}' } }],
]);

test('the issues of a schema name their path', () => {
  const settings = { configFiles: ['a.yaml'], files: { 'a.yaml': 'server: {port: x, tags: [1]}' } };
  expect(failure(Schemas, [], settings).message).toMatch(/port: .*; tags\.0: /);
});

test('only bindAsync waits for an async schema', async () => {
  expect((await bindAsync(Schemas, '--slow a=x --slow b=xx --slow a=xxx')).slow).toEqual(new Map([['a', 3], ['b', 2]]));
  await expect(bindAsync(Schemas, '--slow a=long --nope')).rejects.toMatchObject({ problems: [{ code: 'invalid-value' }, { code: 'unknown-option' }] });
  expect(() => bound(Schemas, '--slow a=x')).toThrow(DefinitionError);
});
