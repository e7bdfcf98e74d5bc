import { atMostOne, bind, bindAsync, bindingOf, Command, Constrain, exactlyOne, Flag, json, lazy, length, mapOf } from 'argbind';
import { Nested, Option, Positional, requires, toArgv, tryBind } from 'argbind';
import { z } from 'zod';
import { bound, settingsOf } from '../support/table';

/** Each line is written as these words, and they bind to equal values. */
function writes(sentence: string, Class, rows: [argv: string, words: string[], settings?: object][]) {
  describe(sentence, () => {
    for (const [argv, words, own] of rows) {
      test(`${argv} ${JSON.stringify(own ?? '')}`, () => {
        const settings = settingsOf({ ...own });
        const first = bind(Class, argv, settings);
        expect(toArgv(first)).toEqual(words);
        const second = bind(Class, words, settings);
        expect([second, bindingOf(second).command]).toEqual([first, bindingOf(first).command]);
      });
    }
  });
}

@Constrain(exactlyOne('disk', 'tape'))
class Backup {
  @Option({ required: true }) name = 'daily';
  @Option() disk = 0;
  @Flag() tape = false;
  @Flag() verify = true;
  @Option() skip = ['tmp'];
  @Option({ type: (text: string) => text.split('+') }) parts: string[] = [];
  @Option({ secret: true }) key = '';
  @Positional() from = '.';
  @Positional() to = 'here';
}
const needed = '--name daily --disk 0';

test.each([
  ['', []],
  ['--no-verify --skip=-x --skip=', ['--no-verify', '--skip=-x', '--skip=']],
  ['--parts a+b', ['--parts=a+b']],
  ['. there', ['.', 'there']],
  ['-- -a', ['--', '-a']],
  ['--key k', []],
])('%j is written as %j, after what is required', (argv, words) => {
  expect(toArgv(bound(Backup, `${needed} ${argv}`))).toEqual(['--name=daily', '--disk=0', ...words]);
});

test('secrets are written when asked for, and an instance need not come from a bind', () => {
  expect(toArgv(Object.assign(new Backup(), { key: 'k', tape: true }), { secrets: true })).toEqual(['--name=daily', '--tape', '--key=k']);
});

test.each([['skip', []], ['disk', NaN], ['parts', ['a+b']], ['name', undefined]])('a TypeError names %s when it is %j', (field, value) => {
  const backup = Object.assign(bound(Backup, needed), { [field]: value });
  expect(() => toArgv(backup)).toThrow(new RegExp(`'${field}' of Backup`));
});

test('the names of subcommands are written, and a parent\'s options stand before them', async () => {
  class Leaf { @Positional() words: string[] = []; }
  @Command({ subcommands: () => [lazy({ name: 'leaf' }, async () => Leaf)] })
  class Root { @Flag() quiet = false; @Option({ arity: [1, 2] }) some: string[] = []; }
  const root = await bindAsync(Root, '--some a --quiet leaf x');
  expect(toArgv(root)).toEqual(['--some=a', '--quiet', 'leaf', 'x']);
  expect(toArgv(bindingOf(root).command)).toEqual(toArgv(root));
});

class Mirror { @Option() url = ''; }
@Command({ envPrefix: 'S' })
@Constrain(atMostOne('zone', 'everywhere'))
class Site {
  @Option({ config: true }) config = '';
  @Option() port = 80;
  @Option() zone = 'eu';
  @Flag() everywhere = false;
  @Flag() cache = false;
  @Option({ long: false }) signer = '';
  @Nested({ type: [Mirror] }) mirrors: Mirror[] = [];
}
const file = (content: object) => ({ files: { 's.json': JSON.stringify(content) } });
writes('a value equal to its initializer is kept where it beat another source', Site, [
  ['--port 80', []],
  ['--config s.json --port 80', ['--config=s.json'], file({})],
  ['--config s.json --port 80', ['--config=s.json'], file({ port: 80 })],
  ['--config s.json --port 80', ['--config=s.json', '--port=80'], file({ port: 90 })],
  ['--port 80', ['--port=80'], { ...file({ port: 'bad' }), configFiles: ['s.json'] }],
  ['--config s.json', ['--config=s.json', '--port=80'], { ...file({ port: 90 }), env: { S_PORT: '80' } }],
  ['--no-cache', ['--no-cache'], { env: { S_CACHE: '1' } }],
  ['--zone eu', []],
  ['--zone eu', ['--no-everywhere'], { env: { S_EVERYWHERE: '1' } }],
]);
writes('values from other sources are written, but for those that have no option', Site, [
  ['', ['--port=1'], { env: { S_PORT: '1', S_SIGNER: 'me', S_MIRRORS_0_URL: 'u' } }],
  ['--config s.json', ['--config=s.json', '--zone=us'], file({ zone: 'us', signer: 'me', mirrors: [{ url: 'u' }] })],
]);

class Kinds {
  @Option({ type: String, implicit: true, arity: [0, 1] }) host: string | boolean = false;
  @Option({ type: [String], implicit: true }) load: (string | boolean)[] = [];
  @Option({ type: String, negatedValue: false }) open: string | false = 'tab';
  @Option({ negatedValue: [] }) plugin = ['core'];
  @Option({ type: mapOf([Number], { separator: ':', implicit: 0 }) }) port = new Map<string, number[]>();
  @Option({ type: json }) extra: unknown = null;
  @Positional() root = '.';
}
writes('every kind of option has its words', Kinds, [
  ['here --host', ['--host', '--', 'here']],
  ['--host true here', ['--host=true', 'here']],
  ['--load --load=true', ['--load', '--load=true']],
  ['--open x --no-open --no-plugin', ['--no-open', '--no-plugin']],
  ['--open false', ['--open=false']],
  ['--port a:1 --port b --port a:2', ['--port=a:1', '--port=a:2', '--port=b']],
  ['--extra [1e999]', ['--extra=[1e999]']],
]);

@Constrain(requires('upload', 'address'))
class Build {
  @Flag({ implies: { jobs: 1, color: false, label: 'ci' } }) ci = false;
  @Flag({ implies: { jobs: 8, label: 'fast' } }) fast = false;
  @Flag({ implies: { upload: true } }) share = false;
  @Flag({ implies: { jobs: 2 } }) usual = true;
  @Flag() upload = false;
  @Flag() color = true;
  @Option() address = '';
  @Option() jobs = 4;
  @Option({ long: false }) label = '';
  @Option({ required: (self: Build) => self.jobs === 3 }) reason = 'none';
}
writes('what is implied is left to what implies it, and what is required is kept', Build, [
  ['--ci', ['--ci']],
  ['--ci --color --jobs 4', ['--ci', '--color', '--jobs=4']],
  ['--fast --ci', ['--fast', '--ci']],
  ['--ci --fast', ['--ci', '--fast']],
  ['--share', ['--share']],
  ['--usual', ['--jobs=2']],
  ['--upload --address=', ['--upload', '--address=']],
  ['--jobs 3 --reason none', ['--jobs=3', '--reason=none']],
  ['--reason none', []],
]);

@Command()
class View { @Option() @Positional() file = ''; }
@Command()
export class Recent extends View {}
writes('a parent keeps the positional that stands in for a subcommand', View, [
  ['a.txt', ['a.txt']],
  ['""', ['']],
  ['-- recent', ['--', 'recent']],
  ['-- help', ['--', 'help']],
  ['recent a.txt', ['recent', '--file=a.txt']],
]);

@Command({ default: true })
class Crop {}
@Command({ subcommands: () => [Crop] })
class Photo {
  @Option({ type: [Number], arity: [1, 3] }) size: number[] = [];
  @Flag() quiet = false;
}
writes("no option takes a subcommand's name", Photo, [
  ['--size 1 2 3', ['--size=1', '2', '3', 'crop']],
  ['--size 1 2 3 --size 4', ['--size=1', '--size=2', '3', '4', 'crop']],
  ['--quiet --size 1', ['--size=1', '--quiet', 'crop']],
  ['--size 1 2', ['--size', '1', '2']],
]);

@Constrain(() => 'never')
class Tool {
  @Flag({ standalone: true }) list = true;
  @Option({ required: true }) out = 'here';
}
writes('a standalone flag keeps excusing the rest', Tool, [['--list', ['--list']]]);

test('an initializer that fails its constraint holds no place', () => {
  class Move { @Positional() @Constrain(length(1)) from = ''; @Positional({ env: 'TO' }) to = ''; }
  expect(() => toArgv(bound(Move, '', { env: { TO: 'b' } }))).toThrow(/'from' of Move/);
});

test('a value that took in a secret is written only with the secrets', () => {
  class Link { @Option({ env: 'PASS', secret: true, required: true }) pass = ''; @Option({ env: 'DSN' }) dsn = ''; }
  const link = bound(Link, '', { expandVariables: true, envFiles: ['.env'], files: { '.env': 'PASS=p\nDSN=db:${PASS}' } });
  expect([toArgv(link), toArgv(link, { secrets: true })]).toEqual([[], ['--pass=p', '--dsn=db:p']]);
});

test('what a member with no option implied is written, unless only that member can give it', () => {
  @Constrain(requires('upload', 'address'))
  class Job {
    @Flag({ long: false, env: 'CI', implies: { jobs: 1 } }) ci = false;
    @Flag({ long: false, env: 'SHARE', implies: { upload: true } }) share = false;
    @Flag() upload = false;
    @Option() address = '';
    @Option() jobs = 4;
  }
  expect([{ CI: '1' }, { SHARE: '1' }].map((env) => toArgv(bound(Job, '', { env })))).toEqual([['--jobs=1'], []]);
});

test('what a secret or a method implied is written in its stead, and no method is called again', () => {
  let calls = 0;
  class Login {
    @Option({ secret: true, implies: { auth: true } }) token = '';
    @Flag({ implies: { level: 2 } }) trace() { calls++; }
    @Flag() auth = false;
    @Option() level = 0;
  }
  expect([toArgv(bound(Login, '--token t --trace')), calls]).toEqual([['--auth', '--level=2'], 1]);
});

test('a value with only private state, or from an async schema, is written as it was typed', async () => {
  class Coin { #cents: string; constructor(cents: string) { this.#cents = cents; } get cents() { return this.#cents; } }
  class Pay {
    @Option({ type: (text: string) => new Coin(text) }) price = new Coin('0');
    @Option({ type: z.string().transform(async (text) => text.length) }) note = 0;
  }
  expect(toArgv(await bindAsync(Pay, '--price 5 --note abc', { env: {} }))).toEqual(['--price=5', '--note=abc']);
});

test('an instance that lacks a required value gives the words for the rest', () => {
  class Send { @Option({ type: String, required: true }) to!: string; @Flag() loud = false; }
  const result = tryBind(Send, '--loud', { env: {} });
  expect(result.status === 'failed' && toArgv(result.partial)).toEqual(['--loud']);
});
