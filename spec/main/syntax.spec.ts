import { bindingOf, Command, Flag, helpText, Option, Positional, scan, splitCommandLine, tokenize } from 'argbind';
import { bound, failure, table } from '../support/table';

@Command({ name: 'cc' })
class Compile {
  @Flag({ short: 'g' }) debug = false;
  @Flag({ short: 'G', aliases: ['--deep'] }) deeper = false;
  @Option({ short: 'o' }) out = '';
  @Option() outDir = '';
  @Option({ short: 'I' }) include: string[] = [];
  @Positional() files: string[] = [];
}
const syntax = (keys) => ({ syntax: keys });

table('abbreviations', Compile, [
  ['--deb --dee --out-=d --out x', { debug: true, deeper: true, outDir: 'd', out: 'x' }],
  ['--de x', 'ambiguous-option'],
  ['--no-deb', 'unknown-option'],
  ['--=x', 'unknown-option'],
], syntax({ abbreviations: true }));

table('singleDashLong', Compile, [
  ['-out x -debug -gG -Ia', { out: 'x', debug: true, deeper: true, include: ['a'] }],
  ['-out-dir=d -outer', { outDir: 'd', out: 'uter' }],
], syntax({ singleDashLong: true }));

table('no clustering', Compile, [['-o x -I=a', { out: 'x', include: ['a'] }], ['-gG -ox', 'unknown-option unknown-option']], syntax({ clustering: false }));
table('stopAtPositional', Compile, [['-g a -o -- -h', { debug: true, files: ['a', '-o', '--', '-h'] }], ['--nope a -x', 'unknown-option'], ['--outt a -x', 'unknown-option unknown-option']], syntax({ stopAtPositional: true }));
table('hyphenValues', Compile, [['-o -g -I --', { out: '-g', debug: false, include: ['--'] }], ['-o', 'missing-value']], syntax({ hyphenValues: true }));
table('once', Compile, [['-Ia -Ib', { include: ['a', 'b'] }], ['-g --no-debug', 'repeated-option']], syntax({ once: true }));
table('ignoreCase', Compile, [['--OUT-dir=X -G -iY --No-Debug', { outDir: 'X', deeper: true, debug: false, include: ['Y'] }]], syntax({ ignoreCase: true }));
table('other prefixes', Compile, [['+g ++out x -g --out', { debug: true, out: 'x', files: ['-g', '--out'] }]], syntax({ shortPrefix: '+', longPrefix: '++' }));
table('several separators', Compile, [['--out:=a=b -I=c:=d', { out: 'a=b', include: ['c:=d'] }]], syntax({ separators: ['=', ':='] }));

const windows = syntax({ shortPrefix: '/', longPrefix: '/', separators: [':'], ignoreCase: true, abbreviations: true });
table('the keys combine into Windows style', Compile, [
  ['/OUT:c:\\\\x /deb /Ia -g / -- /g', { out: 'c:\\x', debug: true, include: ['a'], files: ['-g', '/', '/g'] }],
  ['/no-debug /o x', { debug: false, out: 'x' }],
], windows);

test('help, suggestions and tips follow the prefixes and separators', () => {
  expect(helpText(Compile, { ...windows, color: false })).toMatch(/\/o, \/out:<out>[^]*\/h, \/help/);
  expect(failure(Compile, '/dbug', windows).message).toBe("unknown option '/dbug'\n  tip: did you mean '/debug'?");
  expect(failure(Compile, '/out /g', windows).message).toContain("'/out:/g'");
});

test('allowUnknown sets words aside in order, and whole', () => {
  class Few { @Flag({ short: 'g' }) debug = false; @Positional() file = ''; }
  const few = bound(Few, 'a b -gz --x=1 c', syntax({ allowUnknown: true }));
  expect([few, bindingOf(few).unknown]).toEqual([{ debug: false, file: 'a' }, ['b', '-gz', '--x=1', 'c']]);
});

@Command({ syntax: { abbreviations: true } }) class Root { @Flag() verbose = false; }
@Command({ syntax: { longPrefix: '/' } }) class Legacy extends Root {}
@Command() class Level extends Root {}
table("a subcommand's syntax holds from its name on", Root, [
  ['--verb leg /verb=0', { constructor: Legacy, verbose: false }],
  ['legacy --verbose', 'unknown-option'],
  ['le', 'unknown-command'],
  ['lev', 'unknown-command', syntax({ abbreviations: false })],
]);

test('the settings of one call do not leak into the next', () => {
  const separators = [':'];
  expect(bound(Compile, '--out:a', syntax({ separators })).out).toBe('a');
  separators[0] = '#';
  expect([bound(Compile, '--out#b', syntax({ separators })).out, bound(Compile, '--out:c', syntax({ separators: [':'] })).out]).toEqual(['b', 'c']);
});

const reading = (files) => ({ syntax: { responseFiles: true }, files });
const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
table('@file stands for the words in the file', Compile, [
  ['a @f d', { out: 'x y', files: ['a', 'b#', '#c', 'C:\\', 'd'] }, reading({ f: ' # note\r-o"x "y\r\nb# #c\n\'C:\\\'' })],
  ['@f', { files: ['é', ''] }, reading({ f: utf16('é ""\r\n') })],
  ['@d/f @d/f', { files: ['in', 'in'] }, reading({ 'd/f': '@g', 'd/g': 'in', g: 'out' })],
  ['@@f @ @f @g', { files: ['@f', '@', '@g'] }, reading({ f: '--' })],
  ['@f', 'invalid-file', reading({ f: '@g', g: '@./f' })],
  ['@f', 'invalid-file', reading({ f: "it's" })],
  ['@f', 'invalid-file', reading({ f: '```sh\n-g\n```' })],
  ['--nope @gone @d --nope', 'unknown-option unreadable-file unreadable-file unknown-option', reading({ 'd/f': '' })],
]);

test('a problem in a response file names the file and the line', () => {
  expect(failure(Compile, '-g @f', reading({ f: '-G\n\n--nope' })).problems).toMatchObject([
    { index: 1, source: { kind: 'argv', file: 'f', line: 3 }, message: expect.stringMatching(/^f:3: unknown option/) },
  ]);
});

test('tokenize, scan and splitCommandLine need no class', () => {
  expect(tokenize('-ab=c --d -1 -- -e')).toEqual([
    { kind: 'short', name: 'a', text: '-ab=c', index: 0 },
    { kind: 'short', name: 'b', value: 'c', text: '-ab=c', index: 0 },
    { kind: 'long', name: 'd', text: '--d', index: 1 },
    { kind: 'word', text: '-1', index: 2 },
    { kind: 'terminator', text: '--', index: 3 },
    { kind: 'word', text: '-e', index: 4 },
  ]);
  const line = scan('w -ab 1 2 --c=3 4 -b -- x');
  expect([line.has('-z', '-a'), line.hasAll('-ba', '--c'), line.hasAll('-az')]).toEqual([true, true, false]);
  expect([line.get('--c'), line.get('-b'), line.getAll('-b', '--c'), line.words]).toEqual(['3', undefined, ['1', '2', '3', '4'], ['w', 'x']]);
  expect(splitCommandLine('a\\\nb "\\$\\x" #c d\\')).toEqual(['ab', '$\\x', '#c', 'd\\']);
  expect(() => splitCommandLine('"a')).toThrow('never closed');
});
