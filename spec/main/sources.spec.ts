import { join } from 'node:path';
import { bindAsync, bindingOf, byteSize, Command, filePath, Flag, integer, json, lazy, mapOf, Nested, Option, Positional } from 'argbind';
import { folder } from '../support/folder';
import { bound, failure, table } from '../support/table';

const config = (files) => ({ files, configFiles: Object.keys(files) });
const dotenv = (text) => ({ files: { '.env': text }, envFiles: ['.env'] });

class Pool {
  @Option({ type: integer }) maxSize = 5;
}
@Command({ envPrefix: 'Q' })
class Queue {
  @Option() port = 1;
  @Option({ long: 'label' }) name = '';
  @Flag() durable = true;
  @Flag({ count: true }) noise = 1;
  @Flag({ long: 'fifo', value: 'first' }) @Flag({ long: 'lifo', value: 'last' }) order = 'first';
  @Option() topics: string[] = [];
  @Option({ type: mapOf(String) }) tags = new Map<string, string>();
  @Option({ type: json }) extra?: unknown;
  @Option({ type: byteSize }) size = 0;
  @Option({ type: filePath }) log?: string;
  @Option({ env: ['HOST', 'HOSTNAME'], key: 'net.host' }) host = '';
  @Option({ env: false, key: false }) local = '';
  @Nested({ type: Pool }) pool!: Pool;
  @Positional() file = '';
}

table('variables are converted like words', Queue, [
  ['', { port: 2, name: 'n', durable: false, noise: 4, order: 'last' }, { env: { Q_PORT: '2', Q_LABEL: 'n', Q_DURABLE: 'false', Q_NOISE: '4', Q_ORDER: 'last' } }],
  ['', { topics: ['a', 'b'], tags: new Map([['k', 'v=w']]), 'pool.maxSize': 9 }, { env: { Q_TOPICS: ' a , b', Q_TAGS: 'k=v=w', Q_POOL_MAX_SIZE: '9' } }],
  ['', { host: 'b', port: 1, local: '', file: '' }, { env: { HOST: '', HOSTNAME: 'b', Q_HOST: 'c', Q_PORT: '', Q_LOCAL: 'x', Q_FILE: 'x' } }],
  ['--port 3 --topics c', { port: 3, topics: ['c'] }, { env: { Q_PORT: 'bad', Q_TOPICS: 'a' } }],
  ['', { port: 7 }, { envPrefix: 'R_', env: { R_PORT: '7' } }],
  ['', { port: 4 }, { env: { Q_PORT: 'tcp://192.0.2.1:80', Q_SERVICE_HOST: '192.0.2.1' }, ...dotenv('Q_PORT=4') }],
  ['', 'invalid-value invalid-value', { env: { Q_PORT: 'x', Q_ORDER: 'middle' } }],
]);

table('env files', Queue, [
  ['', { name: 'a#b $c' }, dotenv('  export  Q_LABEL = a#b $c  # note')],
  ['', { name: 'a\n"b"\\n\\t\nc', port: 2 }, dotenv('Q_LABEL="a\\n\\"b\\"\\\\n\\t\r\nc" # note\r\nQ_PORT=2')],
  ['', { name: ' a\\n ' }, dotenv("Q_LABEL=x\nQ_LABEL=' a\\n '")],
  ['', { name: '#fff', port: 1 }, dotenv('Q_LABEL=#fff\nQ_PORT= # none\n__proto__=1')],
  ['', 'invalid-file invalid-file', dotenv('Q_PORT 2\nQ_LABEL="a"b')],
  ['', 'invalid-file', dotenv('# note\n```sh\nQ_PORT=2\n```')],
  ['', 'invalid-file', dotenv('Q_LABEL="a\nb\nc')],
]);

test('each source yields to the one above it, and explain names it', () => {
  const files = { '.env': 'Q_PORT=3\nQ_LABEL=3\nQ_NOISE=3', 'a.yaml': 'port: 4\nname: 4\nnoise: 4\npool:\n  max_size: 4' };
  const binding = bindingOf(bound(Queue, '--port 1', { env: { Q_PORT: '2', Q_LABEL: '2' }, files, envFiles: ['.env'], configFiles: ['a.yaml'] }));
  expect(['port', 'name', 'noise', 'pool.maxSize'].map(binding.source)).toEqual([
    { kind: 'argv', name: '--port' },
    { kind: 'env', name: 'Q_LABEL' },
    { kind: 'env', name: 'Q_NOISE', file: '.env', line: 3 },
    { kind: 'file', name: 'pool.max_size', file: 'a.yaml', line: 5 },
  ]);
  expect(binding.explain()).toMatch(/^pool\.maxSize +4 +key pool\.max_size \(a\.yaml:5\)$/m);
});

const SAME = { port: 1000, name: '1.50', durable: false, topics: ['a', 'é'], tags: new Map([['A_b', '007']]), extra: { n: [1.5, true] }, size: 2048, host: 'h', 'pool.maxSize': 100 };
const DOCUMENTS = {
  json: '// note\n{"port": 1e3, "label": 1.50, "durable": false, "topics": ["a", "é",],\n"tags": {"A_b": "007"}, "extra": {"n": [1.5, true]}, "size": "2KiB", "net": {"host": "h"}, "POOL": {"Max-Size": 1e2}}\n',
  yaml: '---\nport: 0x3e8\nname: 1.50\ndurable: no\ntopics:\n  - a\n  - é\ntags: {A_b: 007}\nextra:\n  n: [1.5, true]\nsize: 2048\nnet.host: h\npool:\n  maxSize: 100\n',
  toml: 'port = 1_000 # note\nname = 1.50\ndurable = false\ntopics = [\n  "a", # one\n  \'é\',\n]\ntags.A_b = """007"""\nextra = { n = [1.5, true] }\nsize = 0x800\n[net]\n"host" = "\\u0068"\n[pool]\nmax_size = 100\n',
};
const SAVED_AS = {
  'plain UTF-8': (text) => text,
  'a byte-order mark and CRLF': (text) => `\ufeff${text.replaceAll('\n', '\r\n')}`,
  'CR and no last line end': (text) => text.trimEnd().replaceAll('\n', '\r'),
  'UTF-16 LE': (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  'UTF-16 BE with no mark': (text) => Buffer.from(text, 'utf16le').swap16(),
};
for (const [how, save] of Object.entries(SAVED_AS)) {
  table(`every format gives the same values, saved with ${how}`, Queue,
    Object.entries(DOCUMENTS).map(([format, text]) => ['', SAME, config({ [`a.${format.toUpperCase()}`]: save(text) })]));
}

table('empty files, null and missing files set nothing', Queue, [
  ['', { port: 1 }, config({ 'a.json': ' // none', 'b.yml': '# none\n---\n', 'c.toml': '', rc: 'port:\npool: ~' })],
  ['', { port: 1 }, { files: {}, configFiles: ['gone.ini', 'no/such.json'], envFiles: ['gone'] }],
]);

table('YAML merges, and TOML arrays of tables', Queue, [
  ['', { 'pool.maxSize': 2, extra: { max_size: 1 } }, config({ 'a.yaml': 'extra: &x {max_size: 1}\npool:\n  <<: [*x]\n  maxSize: 2' })],
  ['', { extra: [{ a: { b: 1 } }, { a: { b: 2 }, d: new Date(0) }] }, config({ 'a.toml': '[[extra]]\na.b=1\n[[extra]]\nd=1970-01-01 00:00:00Z\n[extra.a]\nb=2' })],
]);

test.each([
  ['a.yaml', Buffer.from('port: 1\nname: café!', 'latin1'), 'invalid-file', 2, 'legacy code page'],
  ['a.yaml', 'pool:\n\tmaxSize: 1', 'invalid-file', 2, 'tab'],
  ['a.yaml', 'name:\u00a0a\nport: 1', 'invalid-file', 1, 'no-break space'],
  ['a.toml', 'port = 1\nname =\u00a0"a"', 'invalid-file', 2, 'no-break space'],
  ['a.yaml', 'Try this:\n```yaml\nport: 1\n```', 'invalid-file', 2, 'Markdown'],
  ['a.toml', 'port = 1\n```', 'invalid-file', 2, 'Markdown'],
  ['a.json', '\n```json\n{}\n```', 'invalid-file', 2, 'Markdown'],
  ['a.json', '{\n"port": 1\n"name": 2}', 'invalid-file', 3, 'comma expected'],
  ['a.toml', '\nname = "a', 'invalid-file', 2, 'TOML'],
  ['a.toml', 'port = 1\nport = 2', 'invalid-file', 2, 'already'],
  ['a.yaml', 'port: 1\n---\nport: 2', 'invalid-file', 3, 'second YAML document'],
  ['a.yaml', 'name: !env X', 'invalid-file', 1, 'tag'],
  ['a.yaml', 'name: *x', 'invalid-file', 1, 'anchor'],
  ['a.yaml', 'name: &x', 'invalid-file', 1, 'anchor'],
  ['a.yaml', 'name: {{ x }}', 'invalid-file', 1, 'quotes'],
  ['a.yaml', '- port', 'invalid-file', 1, 'keys'],
  ['a.yaml', 'name: a\nLabel: b', 'invalid-file', 2, 'line 1'],
  ['a.json', '{"extra": {"a": 1,\n"a": 2}}', 'invalid-file', 2, 'line 1'],
  ['a.yaml', 'pool:\n  maxSise: 1', 'unknown-key', 2, "did you mean 'maxSize'"],
  ['a.yaml', 'local: 1', 'unknown-key', 1, 'local'],
  ['a.json', '{"__proto__": {"port": 2}}', 'unknown-key', 1, '__proto__'],
  ['a.yaml', '\npool: 3', 'invalid-value', 2, 'mapping'],
  ['a.yaml', 'topics: [a, [b]]', 'invalid-value', 1, 'single'],
  ['a.yaml', 'port: .inf', 'invalid-value', 1, '.inf'],
  ['a.json', '{"port": 9007199254740993}', 'invalid-value', 1, 'too large'],
  ['a.json', '{"extra": [9007199254740993]}', 'invalid-value', 1, 'too large'],
  ['a.toml', 'pool.maxSize = 1.00000000000000001', 'invalid-value', 1, 'whole'],
])('%s with %j is %s on line %i', (file, text, code, line, cause) => {
  expect(failure(Queue, [], config({ [file]: text })).problems).toMatchObject([{ code, source: { file, line }, message: expect.stringContaining(cause) }]);
});

test.each([
  ['a.json', '{"extra": {"__proto__": {"x": 1}}, "tags": {"__proto__": "y"}}'],
  ['a.yaml', 'extra: {__proto__: {x: 1}}\ntags: {__proto__: y}'],
  ['a.toml', 'extra.__proto__.x = 1\ntags.__proto__ = "y"'],
])('in %s, __proto__ is only a key', (file, text) => {
  const { extra, tags } = bound(Queue, [], config({ [file]: text }));
  expect([Object.entries(extra), extra.x, {}.x, [...tags]]).toEqual([[['__proto__', { x: 1 }]], undefined, undefined, [['__proto__', 'y']]]);
});

test("a path starts at its file's folder", () => {
  const cwd = folder({ 'etc/a.toml': 'log = "../q.log"' });
  expect(bound(Queue, [], { cwd, configFiles: ['etc/a.toml'] }).log).toBe(join(cwd, 'q.log'));
});

class Configured {
  @Option({ config: true, env: 'CONFIG' }) config = 'usual.json';
  @Option({ type: Number, required: true }) port!: number;
}
table('a config option names a file that ranks above configFiles', Configured, [
  ['', { port: 1 }],
  ['--config b.json', { port: 2 }],
  ['', { port: 2 }, { env: { CONFIG: 'b.json' } }],
  ['', { port: 2, config: 'b.json' }, { configFiles: ['pointer.json'] }],
  ['--config gone.json', 'unreadable-file', { configFiles: [] }],
  ['--config broken.json', 'invalid-file', { configFiles: [] }],
], { configFiles: ['a.json'], files: { 'a.json': '{"port": 1}', 'b.json': '{"port": 2}', 'pointer.json': '{"config": "b.json"}', 'broken.json': '{' } });

@Command() class Tool { @Option() jobs = 1; @Flag() test = false; }
@Command() class Build extends Tool { @Option() target = ''; }
@Command() class Test extends Tool {}
table('a subcommand is a section, which beats the keys above it', Tool, [
  ['build', { jobs: 3, target: 'x' }, config({ 'a.yaml': 'build: {jobs: 3}\njobs: 2\ntarget: x' })],
  ['test', { jobs: 2, test: true }, config({ 'a.yaml': 'build: {jobs: bad}\njobs: 2\ntarget: x\ntest: true' })],
  ['test', { jobs: 4, test: false }, config({ 'a.yaml': 'test: {jobs: 4}' })],
  ['build', { jobs: 2 }, config({ 'a.yaml': 'build: {jobs: 3}', 'b.yaml': 'jobs: 2' })],
  ['build', 'unknown-key', config({ 'a.yaml': 'test: {target: x}' })],
]);

test("a parent does not take its subcommand's key, and a lazy command's keys stay in its section", async () => {
  class Report { @Option() format = ''; @Option() pages = 0; }
  @Command({ subcommands: () => [lazy({ name: 'report' }, async () => Report)] }) class Books { @Option() format = ''; }
  const bindWith = (text) => bindAsync(Books, 'report', { cwd: folder({ rc: text }), configFiles: ['rc'] });
  const books = await bindWith('format: a\nreport: {format: b}');
  expect([books.format, bindingOf(books).command.format]).toEqual(['a', 'b']);
  await expect(bindWith('pages: 1')).rejects.toMatchObject({ problems: [{ code: 'unknown-key' }] });
});

test("a parent's map does not take a section of its subcommand's nested class", () => {
  class Lend { @Nested({ type: Pool }) pool!: Pool; }
  class Sell {}
  @Command({ subcommands: () => [Lend, Sell] }) class Books { @Option({ type: mapOf(String) }) pool = new Map(); }
  const files = config({ rc: 'lend: {pool: {maxSize: 2}}\nsell: {pool: {a: b}}' });
  const books = bound(Books, 'lend', files);
  expect([books.pool, bindingOf(books).command.pool.maxSize]).toEqual([new Map(), 2]);
  expect(bound(Books, 'sell', files).pool).toEqual(new Map([['a', 'b']]));
});

test('a lazy command that becomes a subclass as it loads still gets its section', async () => {
  const load = async () => { @Command() class Late extends Base { @Option() size = 0; } return Late; };
  @Command({ subcommands: () => [lazy({ name: 'late' }, load)] }) class Base {}
  expect(await bindAsync(Base, 'late', { cwd: folder({ rc: 'late: {size: 2}' }), configFiles: ['rc'] })).toEqual({ size: 2 });
});
