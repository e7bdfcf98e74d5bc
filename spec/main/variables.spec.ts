import { bindingOf, Command, Flag, integer, json, lazy, mapOf, Nested, Option, Positional, toArgv } from 'argbind';
import { bound, failure, table } from '../support/table';

const vars = (env) => ({ env });
const dotenv = (text, env = {}) => ({ files: { '.env': text }, envFiles: ['.env'], env });

class Graph {
  @Option() NEO4J_URI = '';
}
@Command({ envPrefix: 'LAB' })
class Shouted {
  @Option() S3_KEY = '';
  @Option() MQ__URL = '';
  @Option() OAUTH2_ÜBER = '';
  @Flag() USE_X509 = false;
  @Option({ long: 'zone' }) EC2_AZ = '';
  @Option({ env: 'REGION' }) EC2_REGION = '';
  @Nested({ type: Graph }) readGraph!: Graph;
  @Nested({ type: Graph }) K8S!: Graph;
}

table('a member with no lower-case letter reads its own name, and then the derived one', Shouted, [
  ['', { S3_KEY: 'a', MQ__URL: 'b', USE_X509: true, OAUTH2_ÜBER: 'c' }, vars({ LAB_S3_KEY: 'a', LAB_MQ__URL: 'b', LAB_USE_X509: 'on', LAB_OAUTH2_ÜBER: 'c' })],
  ['', { MQ__URL: 'derived' }, vars({ LAB_MQ_URL: 'derived' })],
  ['', { MQ__URL: 'own' }, vars({ LAB_MQ_URL: 'derived', LAB_MQ__URL: 'own' })],
  ['', { MQ__URL: 'outer' }, dotenv('LAB_MQ__URL=inner', { LAB_MQ_URL: 'outer' })],
  ['', { 'readGraph.NEO4J_URI': 'a' }, vars({ LAB_READ_GRAPH_NEO4J_URI: 'a' })],
  ['', { 'K8S.NEO4J_URI': 'a' }, vars({ LAB_K8S_NEO4J_URI: 'a' })],
  ['', { EC2_AZ: '', EC2_REGION: '' }, vars({ LAB_EC2_AZ: 'a', LAB_EC2_REGION: 'b' })],
  ['', { EC2_AZ: 'a', EC2_REGION: 'b' }, vars({ LAB_ZONE: 'a', REGION: 'b' })],
]);

@Command({ envPrefix: 'LAB' })
class Lab {
  @Option() tags = ['usual'];
  @Option({ type: [integer] }) ports: number[] = [];
  @Option({ type: [json] }) probes: unknown[] = [];
  @Option({ delimiter: ';' }) paths: string[] = [];
  @Option({ type: mapOf(Number) }) limits = new Map([['usual', 1]]);
  @Option({ secret: true, type: [integer] }) pins: number[] = [];
  @Option({ secret: true, type: mapOf(String) }) logins = new Map<string, string>();
  @Option() title = 'usual';
}

table("a list's variable may be a JSON array, and a map's a JSON object", Lab, [
  ['', { tags: ['a,b', '2.50', 'true'] }, vars({ LAB_TAGS: '["a,b", 2.50, true]' })],
  ['', { tags: [], limits: new Map() }, vars({ LAB_TAGS: '[ ]', LAB_LIMITS: '{}' })],
  ['', { ports: [1000, 2], probes: [[1], null] }, vars({ LAB_PORTS: '[1e3, "2"]', LAB_PROBES: '[[1], null]' })],
  ['', { limits: new Map([['a=b', 1], ['__proto__', 2]]) }, vars({ LAB_LIMITS: '{"a=b": 1, "__proto__": 2, "c": null}' })],
  ['', { tags: ['a', 'b'] }, dotenv('LAB_TAGS=\'[\n  "a",\n  "b"\n]\'')],
  ['', { tags: ['x"y'] }, { ...dotenv('LAB_TAGS=${ALL}', { ALL: '["x\\"y"]' }), expandVariables: true }],
  ['', { pins: [1, 2] }, { files: { pins: '[1, 2]\n' }, env: { LAB_PINS_FILE: 'pins' } }],
  ['', 'invalid-value', vars({ LAB_TAGS: '[{"a": 1}]' })],
  ['', 'invalid-value', vars({ LAB_LIMITS: '{"a": 1, "a": 2}' })],
  ['', 'invalid-value', vars({ LAB_PORTS: '[9007199254740993]' })],
  ['', 'limit-exceeded', vars({ LAB_PROBES: '['.repeat(65) + ']'.repeat(65) })],
]);

table('any other text is split, and so is JSON where a delimiter is stated', Lab, [
  ['', { tags: ['[a', 'b]'] }, vars({ LAB_TAGS: '[a,b]' })],
  ['', { tags: ['["a"]', 'b'] }, vars({ LAB_TAGS: '["a"],b' })],
  ['', { paths: ['["a', 'b"]'], title: '[]' }, vars({ LAB_PATHS: '["a;b"]', LAB_TITLE: '[]' })],
]);

test.each([
  { LAB_PINS: '[4711, "swordfish"]' },
  { LAB_LOGINS: '{"swordfish": 4711, "swordfish": 2}' },
])('no part of the secret in %j is shown', (env) => {
  expect(failure(Lab, [], vars(env)).message).not.toMatch(/4711|swordfish/);
});

@Command({ envPrefix: 'LAB' })
class Blank {
  @Option({ allowEmpty: true }) base = '/lab';
  @Option({ allowEmpty: true }) hosts = ['*'];
  @Option({ allowEmpty: true, type: mapOf(String) }) labels = new Map([['a', 'b']]);
  @Option({ allowEmpty: true }) jobs = 1;
  @Option({ allowEmpty: true, secret: true }) salt = 'usual';
  @Positional({ allowEmpty: true, env: 'ENDING' }) ending = '.txt';
  @Option() title = 'usual';
}

table('allowEmpty makes an empty variable a value', Blank, [
  ['', { base: '', hosts: [], labels: new Map(), ending: '', title: 'usual' }, vars({ LAB_BASE: '', LAB_HOSTS: '', LAB_LABELS: '', ENDING: '', LAB_TITLE: '' })],
  ['', { base: '', title: 'inner' }, dotenv('LAB_BASE=inner\nLAB_TITLE=inner', { LAB_BASE: '', LAB_TITLE: '' })],
  ['', { base: '', title: 'usual' }, { ...dotenv('LAB_BASE=${A:-}\nLAB_TITLE=${A:-}'), expandVariables: true }],
  ['--base /x', { base: '/x' }, vars({ LAB_BASE: '' })],
  ['', { salt: '' }, vars({ LAB_SALT: '', LAB_SALT_FILE: 'gone' })],
  ['', { salt: 'usual' }, vars({ LAB_SALT_FILE: '' })],
  ['', 'invalid-value', vars({ LAB_JOBS: '' })],
]);

describe('a variable that is one edit from an unset one adds a warning', () => {
  class Mirror {
    @Option() host = '';
  }
  @Command({ envPrefix: 'LAB', subcommandOptional: true, subcommands: () => [Scan, lazy({ name: 'far' }, () => { throw new Error('loaded'); })] })
  class Bench {
    @Option() port = 1;
    @Option() sort = '';
    @Option({ secret: true }) token = '';
    @Option({ env: 'LAB_URL' }) address = '';
    @Nested({ type: [Mirror] }) mirrors!: Mirror[];
    @Nested({ type: mapOf(Mirror) }) sites = new Map([['north', new Mirror()]]);
  }
  class Scan {
    @Option() depth = 1;
    @Option() ports = '';
  }
  const warningsOf = (settings) => bindingOf(bound(Bench, [], settings)).warnings;

  test.each([
    ['LAB_PROT', 'LAB_PORT'],
    ['LAB_POT', 'LAB_PORT'],
    ['LAB__SORT', 'LAB_SORT'],
    ['LAB_URI', 'LAB_URL'],
    ['LAB_TOKEN_FIEL', 'LAB_TOKEN_FILE'],
    ['LAB_DEPHT', 'LAB_DEPTH'],
    ['LAB_SITES_NORTH_HOTS', 'LAB_SITES_NORTH_HOST'],
    ['LAB_MIRRORS_0_HOTS', 'LAB_MIRRORS_0_HOST'],
    ['LAB_MIRROR_0_HOST', 'LAB_MIRRORS_0_HOST'],
    ['LAB_MIRRORS_O_HOST', 'LAB_MIRRORS_0_HOST'],
    ['LAB_MIRRORS_0H_OST', 'LAB_MIRRORS_0_HOST'],
    ['LAB_TOKENS', 'LAB_TOKEN'],
    ['LAB_SOR', 'LAB_SORT'],
  ])('%s for %s, once and without its value', (typed, meant) => {
    const warnings = warningsOf(dotenv(`${typed}=swordfish`, { [typed]: 'swordfish' }));
    expect(warnings).toEqual([expect.stringMatching(new RegExp(`${typed}\\b.*${meant}\\b`))]);
    expect(warnings[0]).not.toContain('swordfish');
  });

  test.each([
    ['LAB_MIRRORS', 'LAB_MIRRORS_0_HOST'],
    ['LAB_SITES', 'LAB_SITES_NORTH_HOST'],
  ])('so does %s, since no variable holds many entries', (name, example) => {
    expect(warningsOf(vars({ [name]: '[{"host": "a"}]' }))).toEqual([expect.stringContaining(example)]);
  });

  test.each([
    ['two edits away', vars({ LAB_PRTO: '1' })],
    ['without the prefix', vars({ LAP_PORT: '1' })],
    ['with an empty prefix', { envPrefix: '', env: { PROT: '1' } }],
    ['beside the right one', dotenv('LAB_PORT=1', { LAB_PROT: '1' })],
    ['that another command reads', vars({ LAB_PORTS: '1' })],
    ['that a reference reads', { ...dotenv('LAB_URI=a\nLAB_SORT=${LAB_URI}'), expandVariables: true }],
  ])('but not one %s', (_, settings) => expect(warningsOf(settings)).toEqual([]));
});

describe('a member with no option', () => {
  @Command({ name: 'lab', envPrefix: 'LAB', configFiles: ['lab.yaml'] })
  class Quiet {
    @Option({ long: false, type: String, required: true, description: 'Signs reports' }) signKey!: string;
    @Flag({ long: false }) trace = false;
    @Option() port = 1;
  }

  table('is filled by its variable and its key, and by no word', Quiet, [
    ['', { signKey: 'a', trace: true }, { files: { 'lab.yaml': 'trace: on' }, env: { LAB_SIGN_KEY: 'a' } }],
    ['', { signKey: 'a', trace: true }, { files: { 'lab.yaml': 'sign-key: a' }, env: { LAB_TRACE: '1' } }],
    ['--sign-key=b --no-trace', 'unknown-option unknown-option', vars({ LAB_SIGN_KEY: 'a' })],
  ]);

  test('goes by its variable in problems, and toArgv leaves it out', () => {
    const [{ message }] = failure(Quiet).problems;
    expect([message.includes('LAB_SIGN_KEY'), message.includes('--')]).toEqual([true, false]);
    expect(toArgv(bound(Quiet, '--port 2', vars({ LAB_SIGN_KEY: 'a', LAB_TRACE: '1' }))).join(' ')).toMatch(/^--port.2$/);
  });
});
