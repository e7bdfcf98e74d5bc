import { bind, bindAsync, bindingOf, Command, CommandError, Flag, Option, Positional, run, tryBind, UsageError } from 'argbind';
import { invoke } from 'argbind/testing';
import { bound, failure, recorder } from '../support/table';

@Command({ name: 'fetch' })
class Fetch {
  @Option({ short: 't' }) tries = 1;
  @Flag({ short: 'q' }) quiet = false;
  @Flag({ deprecated: true }) insecure = false;
  @Positional() urls: string[] = [];

  async run({ stdout, env }) {
    const [what] = this.urls;
    if (what === 'usage') throw new UsageError('try another\nor none');
    if (what === 'fail') throw new CommandError('no \x1b[2Jroute', 7);
    if (what === 'bug') throw new RangeError('a bug');
    stdout.write(`${this.urls} ${env.WHO}`);
    return this.tries === 1 ? undefined : this.tries;
  }
}

test('argv is left as it was, and the instance has nothing added to it', () => {
  const fetch = bind(Fetch, Object.freeze(['-qt2', 'a']));
  expect(Reflect.ownKeys(fetch)).toEqual(['tries', 'quiet', 'insecure', 'urls']);
});

test('tryBind gives every problem in order, and what did bind', () => {
  expect(tryBind(Fetch, '--nope -q -t x a --tries')).toMatchObject({
    status: 'failed',
    partial: { quiet: true, tries: 1, urls: ['a'] },
    problems: [{ code: 'unknown-option', index: 0 }, { code: 'invalid-value', field: 'tries', index: 2 }, { code: 'missing-value', index: 5 }],
  });
});

test.each([
  ['--trise', ['--tries']],
  ['-quiet', ['--quiet']],
  ['--TRIES=2', ['--tries']],
  ['-Q', ['-q']],
  ['--no-quite', ['--no-quiet']],
  ['--zebra', []],
])('%s suggests %j', (argv, suggestions) => expect(failure(Fetch, argv).problems).toMatchObject([{ suggestions }]));

test('a class is constructed once for each bind, by create if there is one', async () => {
  const shared = new Fetch();
  const create = jest.fn(() => shared);
  expect([bound(Fetch, '-t2', { create }), create.mock.calls]).toEqual([shared, [[Fetch]]]);
  expect(bindingOf(await bindAsync(Fetch, '-q', { create: async () => shared })).isSet('tries')).toBe(false);
  expect(() => bound(Fetch, [], { create: async () => shared })).toThrow('use bindAsync');
});

test('bindingOf tells what was typed, and where', () => {
  const binding = bindingOf(bound(Fetch, 'a -qt 3 --tries=1'));
  expect(binding.entries).toEqual([
    { field: 'urls', texts: ['a'], index: 0 },
    { field: 'quiet', spelling: '-q', texts: [], index: 1 },
    { field: 'tries', spelling: '-t', texts: ['3'], index: 1 },
    { field: 'tries', spelling: '--tries', texts: ['1'], index: 3 },
  ]);
  expect([binding.count('tries'), binding.source('tries'), binding.source('insecure')]).toEqual([2, { kind: 'argv', name: '--tries' }, { kind: 'default' }]);
  expect(() => binding.isSet('nope')).toThrow("Fetch has no field 'nope'");
  expect(() => bindingOf(new Fetch())).toThrow(TypeError);
});

test('entries do not change with the array that was bound', () => {
  const argv = ['-t', '3'];
  const fetch = bind(Fetch, argv);
  argv.fill('other');
  expect(bindingOf(fetch).entries[0].texts).toEqual(['3']);
});

test('after 100 problems the rest are counted', async () => {
  const argv = Array.from({ length: 1000 }, (_, at) => (at % 2 ? `--bad${at}` : `-tx${at}`));
  const { problems, message } = failure(Fetch, argv);
  expect(problems.map(({ index }) => index)).toEqual([...Array(100).keys()]);
  expect(message).toMatch(/\nand 900 more problems$/);
  expect((await invoke(Fetch, argv)).stderr).toContain('\nand 900 more problems\n');
});

test.each([
  ['a', 0, 'a me', ''],
  ['a -t4 --insecure', 4, 'a me', "warning: '--insecure' is deprecated\n"],
  ['fail', 7, '', 'no \\x1b[2Jroute\n'],
  ['usage', 2, '', "error: try another\n       or none\n\nUsage: fetch [options] [urls...]\nRun 'fetch --help' for more.\n"],
])('run %s', async (argv, exitCode, out, err) => {
  const [stdout, stderr] = [recorder(), recorder()];
  expect([await run(Fetch, argv, { stdout, stderr, env: { WHO: 'me' } }), stdout.text, stderr.text]).toEqual([exitCode, out, err]);
  expect(process.exitCode).toBeUndefined();
});

test('run rejects for a bug, and for a command with no run method', async () => {
  await expect(invoke(Fetch, 'bug')).rejects.toThrow('a bug');
  await expect(invoke(class Idle {})).rejects.toThrow('Idle has no run method');
});

test('invocations that overlap keep their own output', async () => {
  const results = await Promise.all(['x', 'y'].map((WHO) => invoke(Fetch, [WHO], { env: { WHO } })));
  expect(results.map(({ stdout }) => stdout)).toEqual(['x x', 'y y']);
});
