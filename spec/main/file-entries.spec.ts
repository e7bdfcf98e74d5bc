import { join } from 'node:path';
import { bindAsync, bindingOf, Command, DefinitionError, duration, filePath, Flag, mapOf, Nested, Option } from 'argbind';
import { folder } from '../support/folder';
import { bound, failure, shown, table } from '../support/table';

class Oven {
  @Option() heat = 200;
}
@Command({ envPrefix: 'BAKE' })
class Bake {
  @Option() loaves = 1;
  @Option() flour = 'wheat';
  @Option({ choices: ['round', 'long'] }) shape: 'round' | 'long' = 'round';
  @Flag() seeds = true;
  @Option({ type: duration }) rest = 60_000;
  @Option({ type: URL }) shop?: URL;
  @Option({ type: filePath }) recipe?: string;
  @Option({ type: [Number] }) tins: number[] = [];
  @Option({ type: mapOf(String) }) notes = new Map<string, string>();
  @Option({ config: true, type: String }) config?: string;
  @Nested({ type: Oven }) oven!: Oven;
}

const config = (name, text) => ({ files: { [name]: text }, configFiles: [name] });

table('"" is unset for a flag, and for a single value of a type that would refuse it', Bake, [
  ['', { loaves: 1, seeds: true, rest: 60_000, shop: undefined, recipe: undefined }, config('a.toml', 'loaves = ""\nseeds = ""\nrest = ""\nshop = ""\nrecipe = ""')],
  ['', { loaves: 2 }, { files: { 'a.yaml': 'loaves: 2', 'b.yaml': 'loaves: ""' }, configFiles: ['a.yaml', 'b.yaml'] }],
  ['', { loaves: 1 }, { ...config('a.yaml', 'loaves: ${N:-}'), expandVariables: true }],
  ['', { flour: '' }, config('a.toml', 'flour = ""')],
  ['', 'invalid-value', config('a.toml', 'shape = ""')],
  ['', 'invalid-value', config('a.toml', 'tins = [""]')],
]);

table('a key that starts with x- is never unknown, and in a map it is an ordinary key', Bake, [
  ['', { 'oven.heat': 250 }, config('a.yaml', 'x-hot: &hot {heat: 250}\noven:\n  <<: *hot\n  x-why: crust')],
  ['', { notes: new Map([['x-a', '1'], ['//', '2']]) }, config('a.json', '{"notes": {"x-a": 1, "//": 2}}')],
  ['', 'unknown-key', config('a.yaml', 'x_hot: 1')],
]);

table('a folder is skipped like a missing file, and neither will do where one is required', Bake, [
  ['', { loaves: 1 }, { envFiles: ['.env', { path: 'gone' }], configFiles: ['conf.yaml', { path: 'gone', required: false }] }],
  ['', { loaves: 2 }, { envFiles: [{ path: 'a.env', required: true }], configFiles: [{ path: 'empty.json', required: true }] }],
  ['', 'unreadable-file unreadable-file', { envFiles: [{ path: '.env', required: true }], configFiles: [{ path: 'gone', required: true }] }],
  ['--config conf.yaml', 'unreadable-file'],
], { files: { '.env/bin/python': '', 'conf.yaml/a': '', 'a.env': 'BAKE_LOAVES=2', 'empty.json': '' } });

describe('searchUp', () => {
  const inside = (files) => {
    const root = folder({ ...files, 'a/b/keep': '' });
    return { root, cwd: join(root, 'a/b') };
  };
  const up = (path, more = {}) => [{ path, searchUp: true, ...more }];

  test('reads only the nearest file, and names it in sources', () => {
    const { root, cwd } = inside({ 'bake.yaml': 'flour: rye', 'a/bake.yaml': 'recipe: r.md', 'bake.env': '\nBAKE_LOAVES=2', 'a/bake.env/bin': '' });
    const bake = bound(Bake, [], { cwd, configFiles: up('bake.yaml'), envFiles: up('bake.env') });
    expect(bake).toMatchObject({ flour: 'wheat', loaves: 2, recipe: join(root, 'a/r.md') });
    expect([bindingOf(bake).source('recipe'), bindingOf(bake).source('loaves')]).toEqual([
      { kind: 'file', name: 'recipe', file: join(root, 'a/bake.yaml'), line: 1 },
      { kind: 'env', name: 'BAKE_LOAVES', file: join(root, 'bake.env'), line: 2 },
    ]);
  });

  test('passes a file that lacks the section, but not a broken one', () => {
    const settings = (nearer) => ({ cwd: inside({ 'bake.json': '{"bake": {"loaves": 2}}', 'a/bake.json': nearer }).cwd, configFiles: up('bake.json', { section: 'bake' }) });
    expect(['{"name": "a"}', '{"bake": null}', '', '{"bake": {}}'].map((text) => bound(Bake, [], settings(text)).loaves)).toEqual([2, 2, 2, 1]);
    expect(failure(Bake, [], settings('{"bake": ')).codes).toEqual(['invalid-file']);
  });

  test('says that it searched, where a required file is nowhere', () => {
    const { problems } = failure(Bake, [], { cwd: inside({}).cwd, configFiles: up('bake-nowhere.yaml', { required: true }) });
    expect(problems).toMatchObject([{ code: 'unreadable-file', message: expect.stringMatching(/bake-nowhere\.yaml.*above/) }]);
  });
});

const manifest = (text, more = {}) => ({ files: { 'package.json': text }, configFiles: [{ path: 'package.json', section: 'bake', ...more }] });

table('section reads one top-level key as the whole config', Bake, [
  ['', { loaves: 2, flour: 'wheat', 'oven.heat': 1 }, manifest('{"flour": "rye", "bake": {"$schema": "a", "loaves": 2, "oven.heat": 1}}')],
  ['', { loaves: 1 }, manifest('{"loaves": 2, "scripts": {"bake": "a"}}')],
  ['', 'unknown-key', manifest('{"name": "a", "bake": {"name": "a"}}')],
  ['', 'invalid-file', manifest('{"bake": ["a"]}')],
  ['', 'unreadable-file', manifest('{"name": "a"}', { required: true })],
]);

describe('load', () => {
  const store = (load, more = {}) => ({ name: 'store', load, ...more });
  const files = { 'a.yaml': 'loaves: 2\nflour: rye', 'b.yaml': 'loaves: 4' };

  table('gives config in its place in the list', Bake, [
    ['', { loaves: 4, flour: 'spelt' }, { configFiles: ['a.yaml', store(() => ({ loaves: 3, flour: 'spelt' })), 'b.yaml'] }],
    ['', { loaves: 2, flour: 'rye' }, { configFiles: ['a.yaml', store(() => ({ loaves: undefined })), store(() => undefined)] }],
    ['', { loaves: 4 }, { configFiles: [store(() => ({ config: 'b.yaml', loaves: 3 }))] }],
    ['', { flour: '${A}' }, { configFiles: [store(() => ({ flour: '${A}' }))], expandVariables: true }],
    ['', 'unknown-key', { configFiles: [store(() => ({ loafs: 3 }))] }],
    ['', 'invalid-file', { configFiles: [store(() => ({ loaves: 3, LOAVES: 4 }))] }],
    ['', 'unreadable-file', { configFiles: [store(() => undefined, { required: true })] }],
    ['', 'unreadable-file', { configFiles: [store(() => { throw null; })] }],
  ], { files });

  test('is called once a bind, and not for help', () => {
    const load = jest.fn(() => ({ flour: 'spelt' }));
    shown(Bake, '--help', { configFiles: [store(load)] });
    expect(load).toHaveBeenCalledTimes(0);
    const bake = bound(Bake, '--config b.yaml', { files, configFiles: [store(load)] });
    expect(load).toHaveBeenCalledTimes(1);
    expect(bindingOf(bake).source('flour')).toEqual({ kind: 'file', name: 'flour', file: 'store' });
  });

  test('may give a promise to bindAsync alone', async () => {
    const later = (load) => bindAsync(Bake, [], { env: {}, configFiles: [store(load)] });
    await expect(later(async () => ({ loaves: 3 }))).resolves.toMatchObject({ loaves: 3 });
    await expect(later(() => Promise.reject(new Error('sealed')))).rejects.toMatchObject({ problems: [{ code: 'unreadable-file', message: expect.stringMatching(/store.*sealed/) }] });
    expect(() => bound(Bake, [], { configFiles: [store(async () => ({}))] })).toThrow(DefinitionError);
  });
});

test.each([
  [{ configFiles: [{ path: 'a', serchUp: true }] }, 'serchUp'],
  [{ configFiles: [{ path: 'a', name: 'a', load: () => ({}) }] }, 'configFiles'],
  [{ configFiles: [{ name: 'a' }] }, 'configFiles'],
  [{ configFiles: [null] }, 'configFiles'],
  [{ envFiles: [{ path: 'a', section: 'b' }] }, 'section'],
])('%j is a mistake in the program', (settings, named) => {
  expect(() => bound(Bake, [], settings)).toThrow(expect.objectContaining({ name: 'DefinitionError', message: expect.stringContaining(named) }));
});
