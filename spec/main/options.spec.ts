import { bindingOf, Flag, HelpRequested, mapOf, Nested, Option, Positional, UsageError } from 'argbind';
import { bound, failure, shown, table } from '../support/table';

class Pack {
  @Flag({ short: 'z' }) zip = false;
  @Flag({ short: 'k' }) keep = false;
  @Option({ short: 'o' }) out = 'a.pack';
  @Option({ short: 'j' }) jobs = 1;
  @Positional() files: string[] = [];
}

table('a value is attached or is the next word', Pack, [
  ['', { zip: false, out: 'a.pack', jobs: 1, files: [] }],
  ['--out b --jobs=2', { out: 'b', jobs: 2 }],
  ['-o b -j2', { out: 'b', jobs: 2 }],
  ['-o=b=c', { out: 'b=c' }],
  ['--out= x', { out: '', files: ['x'] }],
  ["-o '' ''", { out: '', files: [''] }],
  ['-j1 -j2', { jobs: 2 }],
  ['-jx -j2', 'invalid-value'],
]);

table('letters cluster until one takes a value', Pack, [
  ['-zko b', { zip: true, keep: true, out: 'b' }],
  ['-zokz', { zip: true, keep: false, out: 'kz' }],
  ['-zk=off', { zip: true, keep: false }],
  ['-zxk', 'unknown-option'],
  ['-zxo b', 'unknown-option'],
  ['-xyjunk', 'unknown-option'],
]);

table('only the first -- is special', Pack, [
  ['a -z -- -k -- b', { zip: true, keep: false, files: ['a', '-k', '--', 'b'] }],
  ['--out --', 'missing-value'],
  ['--out=--', { out: '--' }],
]);

table('a word that only resembles an option is a value', Pack, [
  ['-o - -', { out: '-', files: ['-'] }],
  ['-j -3 -.5 -2h -1,2', { jobs: -3, files: ['-.5', '-2h', '-1,2'] }],
  [['-o', '-z is for zip', '--no such thing'], { out: '-z is for zip', files: ['--no such thing'] }],
  [['-omy pack'], { out: 'my pack' }],
  [['-o', '--jobs=1 2'], 'missing-value invalid-value'],
  ['-o -z', 'missing-value'],
  ['-o --nonsense', 'missing-value'],
  ['—zip', 'unknown-option'],
  ['—jobs=2', 'unknown-option'],
  ['—other', { files: ['—other'] }],
  ['--constructor --__proto__=1', 'unknown-option unknown-option'],
]);

class Named {
  @Option() readHTTPTimeout = 0;
  @Option() max_open_files = 0;
  @Option() utf8Output = '';
  @Option() größeÄnderung = 0;
  @Flag({ long: false, short: '🙂' }) smile = false;
  @Flag({ long: 'grey', aliases: ['--gray', '-G', '+g', 'plain'] }) mono = false;
  @Option({ short: 't' }) title = '';
  @Option({ aliases: ['-type'] }) kind = '';
}

table('names come from the member, long, short and aliases', Named, [
  ['--read-http-timeout 1 --max-open-files 2 --utf8-output x', { readHTTPTimeout: 1, max_open_files: 2, utf8Output: 'x' }],
  ['--größe-änderung 3', { größeÄnderung: 3 }],
  ['-🙂G', { smile: true, mono: true }],
  ['+g', { mono: true }],
  ['plain --no-gray', { mono: false }],
  ['-type=f -typo', { kind: 'f', title: 'ypo' }],
  ['--smile --mono', 'unknown-option unknown-option'],
  ['-t plain', 'missing-value'],
  ['-t +g', 'missing-value'],
  ['-t plainer', { title: 'plainer', mono: false }],
  ['-t Plain', { title: 'Plain', mono: false }],
  ['Plain', { mono: true }, { syntax: { ignoreCase: true } }],
]);

class Switches {
  @Flag({ short: 's' }) sync = true;
  @Flag({ negatable: false }) wipe = false;
  @Flag({ negatable: true }) pager?: boolean;
  @Flag() noLog = false;
  @Flag() bare?: boolean;
  @Flag({ short: 'd', count: true }) @Flag({ long: 'silent', value: 0 }) debug = 2;
  @Flag({ long: 'small', value: 's' }) @Flag({ long: 'large', value: 'l' }) size = 'm';
  @Positional() rest: string[] = [];
}

table('a flag never takes the next word', Switches, [
  ['', { sync: true, pager: undefined, bare: false, debug: 2, size: 'm' }],
  ['--no-sync --no-pager', { sync: false, pager: false }],
  ['--sync=NO --wipe no', { sync: false, wipe: true, rest: ['no'] }],
  ['-ddd', { debug: 5 }],
  ['-d --silent -d', { debug: 1 }],
  ['--debug=7 -d', { debug: 8 }],
  ['--large --small', { size: 's' }],
  ['--no-wipe --no-no-log --no-debug --no-small', 'unknown-option unknown-option unknown-option unknown-option'],
  ['--no-sync=1 --small=1', 'unexpected-value unexpected-value'],
  ['--sync=perhaps --debug=-1', 'invalid-value invalid-value'],
]);

class Keys {
  @Option({ once: true }) id = '';
  @Option({ short: 'p', implicit: 'less' }) pager = 'none';
  @Option({ implicit: ['all'] }) trace: string[] = [];
  @Option({ hyphenValues: true }) pass = '';
  @Option({ required: true }) user = 'guest';
  @Flag({ standalone: true }) about = false;
  @Flag({ deprecated: 'use --id' }) old = false;
}

table('once, implicit, hyphenValues, required and standalone', Keys, [
  ['--user u --id 1 --id 2 --id 3', 'repeated-option'],
  ['--user u -p', { pager: 'less' }],
  ['--user u -pmore', { pager: 'more' }],
  ['--user u --pager more', 'unexpected-argument'],
  ['--user u --trace --trace=io', { trace: ['all', 'io'] }],
  ['--pass -- --user u', { pass: '--', user: 'u' }],
  ['', 'missing-required'],
  ['--user', 'missing-value'],
  ['--about', { about: true, user: 'guest' }],
  ['--no-about', 'missing-required'],
]);

test('a deprecated option and a stray flag value each warn once', () => {
  expect(bindingOf(bound(Keys, '--about --old --old')).warnings).toEqual(["'--old' is deprecated: use --id"]);
  expect(bindingOf(bound(Switches, '--wipe off')).warnings).toEqual([expect.stringContaining('--wipe=off')]);
  expect(bindingOf(bound(Switches, '--wipe -- off')).warnings).toEqual([]);
});

const USUAL = ['main'];
class Many {
  @Option() branch = USUAL;
  @Option({ type: [Number], delimiter: ':' }) ids: number[] = [];
  @Option({ type: [Number], arity: 2 }) size: number[] = [];
  @Option({ arity: [0, 2] }) few: string[] = [];
  @Option({ arity: [1, Infinity] }) all: string[] = [];
  @Option({ type: mapOf(Number), short: 'L', delimiter: ',' }) limit!: Map<string, number>;
  @Option({ type: (text: string) => text.toUpperCase(), arity: 2 }) pair = '';
  @Positional() rest: string[] = [];
}

table('occurrences of a list or map add up, and replace the initializer', Many, [
  ['', { branch: ['main'], limit: new Map() }],
  ['--branch a,b --branch c', { branch: ['a,b', 'c'] }],
  ['--ids 1:2 --ids= --ids 3', { ids: [1, 2, 3] }],
  ['--ids 1:x:y', 'invalid-value invalid-value'],
  ['--size 1 -2 3 --size=4 5', { size: [1, -2, 4, 5], rest: ['3'] }],
  ['--size 1', 'missing-value'],
  ['--few --few a b c', { few: ['a', 'b'], rest: ['c'] }],
  ['--all a b -- c', { all: ['a', 'b'], rest: ['c'] }],
  ['--all=a b', { all: ['a'], rest: ['b'] }],
  ['-La=1,b=2 -La=3', { limit: new Map([['a', 3], ['b', 2]]) }],
  ['-L a -L =1', 'invalid-value invalid-value'],
  ['--pair a b', { pair: 'A B' }],
]);

test('a bind changes neither an initializer nor an implicit value', () => {
  bound(Many, '--branch x');
  bound(Keys, '--about --trace').trace.push('changed');
  expect([USUAL, bound(Keys, '--about --trace').trace]).toEqual([['main'], ['all']]);
});

class Script {
  steps: unknown[] = [];
  @Option() speed = 1;
  @Option({ type: Number }) turn(by: number) { this.steps.push([by, this.speed]); }
  @Option({ arity: 2 }) swap(pair: string[]) { this.steps.push(pair); }
  @Flag() stop(...given: unknown[]) { this.steps.push(given.length); }
  @Flag() fail() { throw new UsageError('not now'); }
  @Flag() motto() { throw new HelpRequested('onwards'); }
}

table('methods are called in order, once every field is filled', Script, [
  ['--turn 9 --stop --swap a b --turn 3 --speed 2', { steps: [[9, 2], 0, ['a', 'b'], [3, 2]] }],
  ['--stop=yes', 'unexpected-value'],
  ['--stop --fail', 'rejected'],
]);

test('no method is called after a problem, and one may end the bind with text', () => {
  expect(failure(Script, '--stop --turn x').partial).toMatchObject({ steps: [] });
  expect(shown(Script, '--motto')).toBe('onwards');
  expect(failure(Script, '--stop --fail').problems).toEqual([{ code: 'rejected', message: 'not now', field: 'fail', index: 1 }]);
});

class Tls {
  @Flag({ short: 'v' }) verify = true;
}
class Peer {
  @Option({ short: 'H', aliases: ['--to'] }) host = 'here';
  @Nested({ type: Tls }) tls!: Tls;
}
class Mirror {
  @Nested({ type: Peer }) source!: Peer;
  @Nested({ type: Peer, prefix: 'backUp' }) target = Object.assign(new Peer(), { host: 'there' });
  @Nested({ type: Tls, prefix: false }) own!: Tls;
}

table('a nested class takes a prefix, and under one loses its short names', Mirror, [
  ['', { 'source.host': 'here', 'target.host': 'there', 'target.tls.verify': true }],
  ['--source-host a --no-back-up-tls-verify', { 'source.host': 'a', 'source.tls.verify': true, 'target.tls.verify': false }],
  ['-v=0', { 'own.verify': false }],
  ['-H --to=x', 'unknown-option unknown-option'],
]);
