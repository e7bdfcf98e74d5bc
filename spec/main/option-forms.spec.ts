import { bindingOf, Command, Constrain, atMostOne, each, Flag, mapOf, Nested, Option, Positional, range } from 'argbind';
import { bound, failure, table } from '../support/table';

class Preview {
  @Option({ short: 'H', implicit: 'everywhere', arity: [0, 1] }) host = 'here';
  @Flag({ short: 'q' }) quiet = false;
  @Positional() folder = '.';
}

table('with implicit and arity [0, 1], the value may stand apart', Preview, [
  ['--host', { host: 'everywhere' }],
  ['--host lan www', { host: 'lan', folder: 'www' }],
  ['--host=lan www', { host: 'lan', folder: 'www' }],
  ['-qH lan', { host: 'lan', quiet: true }],
  ['-Hlan', { host: 'lan' }],
  ['--host -q www', { host: 'everywhere', folder: 'www' }],
  ['--host -- www', { host: 'everywhere', folder: 'www' }],
  ['--host -1', { host: '-1' }],
  ["--host '-x y'", { host: '-x y' }],
  ["--host '-H=a b'", { host: 'a b' }],
  ["--host ''", { host: '' }],
  ['--host lan --host', { host: 'everywhere' }],
]);

@Command() class Kit { @Option({ implicit: 'all', arity: [0, 1] }) trace = 'none'; }
@Command({ aliases: ['b'] }) class Bake extends Kit {}

table("such an option leaves a subcommand's name alone", Kit, [
  ['--trace bake', { trace: 'all' }],
  ['--trace b', { trace: 'all' }],
  ['--trace io bake', { trace: 'io' }],
  ['bake --trace bake', { trace: 'bake' }],
]);

test('a method with that arity gets one value, not a list', () => {
  class Shown {
    seen = [];
    @Option({ implicit: 'all', arity: [0, 1] }) show(what) { this.seen.push(what); }
  }
  expect(bound(Shown, '--show --show one').seen).toEqual(['all', 'one']);
});

test('with implicit alone, a choice that goes to a positional adds a warning', () => {
  class Paint {
    @Option({ choices: ['always', 'never'], implicit: 'always' }) color = 'never';
    @Positional() file = '';
  }
  expect(bindingOf(bound(Paint, '--color never')).warnings).toEqual([expect.stringContaining('--color=never')]);
  expect(bindingOf(bound(Paint, '--color notes.txt')).warnings).toEqual([]);
});

@Constrain(atMostOne('browser', 'headless'))
class Launch {
  @Option({ type: String, aliases: ['--open'], negatedValue: false }) browser: string | false = 'usual';
  @Option({ type: Number, negatedValue: 0 }) @Constrain(range(1, 9)) retries = 3;
  @Option({ negatedValue: [] }) plugins = ['base'];
  @Option({ type: String, config: true, negatedValue: 'none' }) rc = 'rc.yaml';
  @Flag() headless = false;
}

table('negatedValue adds --no-NAME, and the last one typed wins', Launch, [
  ['--no-browser', { browser: false }],
  ['--no-open', { browser: false }],
  ['--no-browser --browser lynx', { browser: 'lynx' }],
  ['--browser lynx --no-browser', { browser: false }],
  ['--no-browser=lynx', 'unexpected-value'],
  ['--no-retries', { retries: 0 }],
  ['--retries 0', 'constraint-failed'],
  ['--plugins a --no-plugins', { plugins: [] }],
  ['--plugins a --no-plugins --plugins b', { plugins: ['b'] }],
  ['--no-browser --headless', { browser: false, headless: true }],
  ['--browser lynx --headless', 'conflict'],
  ['', { retries: 5 }, { files: { 'rc.yaml': 'retries: 5' } }],
  ['--no-rc', { retries: 3 }, { files: { 'rc.yaml': 'retries: 5', none: 'retries: 6' } }],
]);

test('no bind can change a negatedValue for the next', () => {
  bound(Launch, '--no-plugins').plugins.push('extra');
  expect(bound(Launch, '--no-plugins').plugins).toEqual([]);
});

class Lint {
  @Option({ type: mapOf(String, { separator: '::' }) }) rule = new Map();
  @Option({ type: mapOf(String, { implicit: 'on' }) }) define = new Map();
  @Option({ type: mapOf([Number], { implicit: 1 }) }) @Constrain(each(range(1, 9))) weight = new Map();
}

const mapped = (entries) => new Map(Object.entries(entries));
const inFile = (text) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text } });

table('a map takes its own separator, a value for a bare key, and lists', Lint, [
  ['--rule a::b::c=d', { rule: mapped({ a: 'b::c=d' }) }],
  ['--rule a=b', 'invalid-value'],
  ['--rule ::b', 'invalid-value'],
  ['--define a --define b=', { define: mapped({ a: 'on', b: '' }) }],
  ["--define ''", 'invalid-value'],
  ['--weight a=2 --weight b --weight a=3', { weight: mapped({ a: [2, 3], b: [1] }) }],
  ['--weight a=2 --weight a=10 --weight b=x', 'constraint-failed invalid-value'],
  ['', { weight: mapped({ a: [2, 3] }) }, { envPrefix: 'L', env: { L_WEIGHT: 'a=2,a=3' } }],
  ['', { weight: mapped({ a: [2, 3], b: [4], c: [] }) }, inFile('weight: {a: [2, 3], b: 4, c: []}')],
]);

@Command({ syntax: { camelCase: true } })
class Bundle {
  @Option() outDir = 'out';
  @Flag() clearScreen = true;
  @Option() logLevel = 'a';
  @Option({ long: 'logLevel' }) other = 'b';
}

table('camelCase adds a second spelling, and a declared one wins', Bundle, [
  ['--outDir x --no-clearScreen', { outDir: 'x', clearScreen: false }],
  ['--outDir=x --out-dir y', { outDir: 'y' }],
  ['--logLevel x', { logLevel: 'a', other: 'x' }],
  ['--outdir x', 'unknown-option'],
  ['--outDir x', 'unknown-option', { syntax: { camelCase: false } }],
]);

@Command({ syntax: { allowUnknown: 'withValues' }, subcommandOptional: true })
class Wrap { @Positional() files: string[] = []; }
@Command() class Inner extends Wrap {}

test.each([
  ['--heap 4 a', ['--heap', '4'], ['a']],
  ['-x 4 a', ['-x', '4'], ['a']],
  ['--heap=4 a', ['--heap=4'], ['a']],
  ['--heap --stack 2', ['--heap', '--stack', '2'], []],
  ["--heap '--title=a b' 2", ['--heap', '--title=a b'], ['2']],
  ['--no-jit a', ['--no-jit'], ['a']],
  ['-xyz a', ['-xyz'], ['a']],
  ['--heap inner a', ['--heap'], ['a']],
  ['--heap -- a', ['--heap'], ['a']],
])("with allowUnknown: 'withValues', %j sets aside %j", (line, unknown, files) => {
  const args = bound(Wrap, line);
  expect([bindingOf(args).unknown, args.files]).toEqual([unknown, files]);
});

class Coverage { @Flag() enabled = false; @Option() outFile = 'a'; }
@Command({ envPrefix: 'T' }) class Tester { @Nested({ type: Coverage, prefix: 'coverage.' }) cover!: Coverage; }

table('a prefix that ends in a dot joins with it', Tester, [
  ['--coverage.enabled --coverage.out-file b', { 'cover.enabled': true, 'cover.outFile': 'b' }],
  ['--coverage.enabled --no-coverage.enabled', { 'cover.enabled': false }],
  ['--coverage.outFile b', { 'cover.outFile': 'b' }, { syntax: { camelCase: true } }],
  ['--coverage-enabled', 'unknown-option'],
  ['', { 'cover.outFile': 'b' }, { env: { T_COVERAGE_OUT_FILE: 'b' } }],
  ['', { 'cover.enabled': true }, inFile('coverage: {enabled: true}')],
]);

describe('a default subcommand', () => {
  @Command({ syntax: { abbreviations: true } }) class Larder { @Flag() sorted = false; }
  @Command({ default: true }) class Browse extends Larder { @Option() sort = 'name'; @Positional() shelf = ''; }
  @Command() class Refill extends Larder {}

  table("beats its parent's abbreviations with an exact name", Larder, [
    ['--sort age', { sort: 'age', sorted: false }],
    ['--sorte', { sorted: true }],
  ]);

  test('lends its names to the suggestions for an unknown option', () =>
    expect(failure(Larder, '--srot').problems[0].suggestions).toContain('--sort'));

  test("gets its siblings' names as suggestions for a surplus word, unless it was named", () => {
    expect(failure(Larder, 'top refil').problems[0].suggestions).toEqual(['refill']);
    expect(failure(Larder, 'browse top refil').problems[0].suggestions ?? []).toEqual([]);
  });

  test.each([['--sort age refill', 1], ['--sort age -- refill', 0], ['browse refill', 0]])(
    "warns of a sibling's name as its positional in %j: %i",
    (line, count) => expect(bindingOf(bound(Larder, line)).warnings).toHaveLength(count),
  );

  test('takes over at an option that only its own syntax accepts', () => {
    @Command() class Host {}
    @Command({ default: true, syntax: { allowUnknown: true } }) class Forward extends Host {}
    expect(bindingOf(bound(Host, '--anything')).unknown).toEqual(['--anything']);
  });
});
