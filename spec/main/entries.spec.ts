import { inspect } from 'node:util';
import { atMostOne, bindingOf, Command, Constrain, DefinitionError, Flag, integer, items, mapOf, Nested, Option, range, toArgv } from 'argbind';
import { bound, failure, table } from '../support/table';

class Retry {
  @Option() times = 3;
}
class Rule {
  @Option() match = '*';
}
@Constrain(atMostOne('token', 'login'), (hook: Hook) => hook.url !== 'loop' || 'calls itself')
class Hook {
  @Option({ type: String, required: true, short: 'u', prompt: true }) url!: string;
  @Option({ type: integer, env: 'WEIGHT' }) @Constrain(range(1, 9)) weight = 1;
  @Option({ allowEmpty: true }) events = ['push'];
  @Option({ type: String, secret: true, allowEmpty: true }) token?: string;
  @Option({ type: String, env: false }) login?: string;
  @Option({ type: String, config: true }) template?: string;
  @Nested({ type: Retry }) retry!: Retry;
  @Nested({ type: mapOf(Rule) }) rules!: Map<string, Rule>;
}
class Queue {
  @Option() size = 1;
  @Option() maxSize = 9;
  @Flag() durable = true;
}
@Command({ envPrefix: 'CI', envFiles: ['.env'], configFiles: ['base.toml', 'ci.yaml'] })
class Ci {
  @Option() queuesTotalSize = 0;
  @Nested({ type: [Hook] }) @Constrain(items(0, 3)) hooks!: Hook[];
  @Nested({ type: mapOf(Queue) }) queues!: Map<string, Queue>;
}

const yaml = (text, env = {}) => ({ files: { 'ci.yaml': text }, env });
const dotenv = (text, env = {}) => ({ files: { '.env': text }, env, expandVariables: true });
const queue = (values = {}) => Object.assign(new Queue(), values);
const queues = (byKey) => new Map(Object.entries(byKey).map(([key, values]) => [key, queue(values)]));
const TWO = 'hooks:\n- url: a\n- url: b\n  weight: 2\n';
const problemsOf = (Class, settings) => failure(Class, [], settings).problems.map(({ code, field }) => `${code} ${field}`);

table('the highest config file that has the key gives all the entries', Ci, [
  ['', { 'hooks.length': 2, 'hooks.0.url': 'a', 'hooks.0.weight': 1, 'hooks.1.weight': 2, queues: queues({ slow: { size: 5 } }) }, { ci: TWO }],
  ['', { 'hooks.0.retry.times': 7, queues: queues({ 'eu.west': { maxSize: 2 }, 'x-l': {} }) }, { ci: 'queues: {eu.west: {max-size: 2}, x-l: {}}' }],
  ['', { hooks: [], queues: new Map() }, { ci: 'hooks: []\nqueues: {}' }],
  ['', { 'hooks.0.url': 'base' }, { ci: 'hooks:' }],
].map(([argv, expected, { ci }]) => [argv, expected, { files: { 'ci.yaml': ci, 'base.toml': '[[hooks]]\nurl = "base"\nretry.times = 7\n[queues.slow]\nsize = 5' } }]));

test('each entry is a new instance, and with no entries the field is empty', () => {
  const [one, other] = bound(Ci, [], yaml('hooks: [&a {url: a}, *a]')).hooks;
  expect([one, one.retry]).toEqual([expect.any(Hook), expect.any(Retry)]);
  expect([one === other, one.events === other.events, one.retry === other.retry]).toEqual([false, false, false]);
  expect(bound(Ci, [], yaml(''))).toMatchObject({ hooks: [], queues: new Map() });
});

test.each([
  ['hooks: [{weight: 0}, {url: a, retry: {times: x}}]', ['invalid-value hooks.1.retry.times', 'constraint-failed hooks.0.weight', 'missing-required hooks.0.url']],
  ['hooks: [{url: a, rules: {main: {match: [a]}}}]', ['invalid-value hooks.0.rules.main.match']],
  ['hooks: [{url: a, token: t-word, login: b}]', ['conflict hooks.0.login']],
  ['hooks: [{url: a}, {url: loop}]', ['constraint-failed hooks.1']],
  ['hooks: [{url: a}, {url: b}, {url: c}, {url: d}]', ['constraint-failed hooks']],
  ['hooks: {url: a}', ['invalid-value hooks']],
  ['queues: [a]', ['invalid-value queues']],
  ['queues: {a: {sise: 1}}', ['unknown-key undefined']],
  ['hooks: [{url: a, retry: 3}]', ['invalid-value undefined']],
])('%j is checked to the leaf: %j', (text, expected) => expect(problemsOf(Ci, yaml(text))).toEqual(expected));

test('an entry that is no mapping hides no problem of another', () => {
  const { problems } = failure(Ci, [], yaml('hooks:\n- a\n- {url: b, weight: x}\n- [c]'));
  expect(problems.map(({ field, source }) => [field, source.line]).sort()).toEqual([['hooks.0', 2], ['hooks.1.weight', 3], ['hooks.2', 4]]);
});

test.each([
  ['hooks: [', ['invalid-file undefined']],
  ['hooks: a', ['invalid-value hooks']],
  ['hooks: [a, a, a]', ['invalid-value hooks.0', 'invalid-value hooks.1', 'invalid-value hooks.2']],
])('variables add no problem to those of %j', (text, expected) => {
  expect(problemsOf(Ci, yaml(text, { CI_HOOKS_0_WEIGHT: '2', CI_HOOKS_2_WEIGHT: '2' }))).toEqual(expected);
});

test('a section of an entry that is no mapping is one problem, and excuses no other entry', () => {
  class Stage { @Nested({ type: Hook }) hook!: Hook; }
  @Command({ configFiles: ['ci.yaml'] }) class Pipeline { @Nested({ type: [Stage] }) stages!: Stage[]; }
  expect(problemsOf(Pipeline, yaml('stages: [{hook: a}, {}]'))).toEqual(['invalid-value undefined', 'missing-required stages.1.hook.url']);
});

test.each(['[{weight: x}]', '[a, [b]]', '[{url: a, wieght: 1, retry: 3}]'])('the outranked entries %s make no problem', (text) => {
  @Command({ configFiles: ['ci.yaml'] }) @Constrain(atMostOne('hooks', 'silent'))
  class Notify { @Nested({ type: [Hook] }) hooks!: Hook[]; @Flag() silent = false; }
  expect(bound(Notify, '--silent', yaml(`hooks: ${text}`)).hooks).toEqual([]);
  expect(problemsOf(Notify, yaml(`hooks: ${text}`))).not.toEqual([]);
});

test('a missing field of an entry is reported at the entry, with no option', () => {
  const [{ message, source }] = failure(Ci, [], yaml(`${TWO}- weight: 3`)).problems;
  expect(source).toMatchObject({ file: 'ci.yaml', line: 5 });
  expect(message).toMatch(/hooks\.2\.url[^]*CI_HOOKS_2_URL/);
  expect(message).not.toMatch(/-u/);
});

table('in an entry, config and stated variable names do not apply, and env: false does', Ci, [
  ['', { 'hooks.0.template': 'gone.yaml' }, yaml('hooks: [{url: a, template: gone.yaml}]')],
  ['', { 'hooks.0.weight': 1, 'hooks.0.login': undefined }, yaml(TWO, { WEIGHT: '5', CI_HOOKS_0_LOGIN: 'a' })],
  ['-ua', 'unknown-option', yaml(TWO)],
]);

table('a variable sets one field of an entry', Ci, [
  ['', { 'hooks.1.url': 'b', 'hooks.1.weight': 5, 'hooks.0.retry.times': 1 }, yaml(TWO, { CI_HOOKS_1_WEIGHT: '5', CI_HOOKS_0_RETRY_TIMES: '1' })],
  ['', { 'hooks.0.events': [], 'hooks.1.events': ['a,b'] }, yaml(TWO, { CI_HOOKS_0_EVENTS: '', CI_HOOKS_1_EVENTS: '["a,b"]' })],
  ['', { 'hooks.0.rules': new Map([['tags', Object.assign(new Rule(), { match: 'v*' })]]) }, yaml('hooks: [{url: a, rules: {tags: {}}}]', { CI_HOOKS_0_RULES_TAGS_MATCH: 'v*' })],
  ['', { queues: queues({ bigJobs: { maxSize: 2 }, 'eu.west': { size: 3 }, 404: { durable: false }, K8S: { size: 4 } }) },
    yaml('queues: {404: {}, bigJobs: {}, eu.west: {}, K8S: {}}', { CI_QUEUES_BIG_JOBS_MAX_SIZE: '2', CI_QUEUES_EU_WEST_SIZE: '3', CI_QUEUES_404_DURABLE: 'no', CI_QUEUES_K8S_SIZE: '4' })],
  ['', { 'hooks.0.token': 't-word' }, { files: { 'ci.yaml': TWO, token: 't-word\n' }, env: { CI_HOOKS_0_TOKEN_FILE: 'token' } }],
  ['', { 'hooks.0.token': 't-word' }, yaml('hooks: [{url: a, login: b}]', { CI_HOOKS_0_TOKEN: 't-word' })],
]);

table("a variable with a list's next free index adds an entry, unless it is empty", Ci, [
  ['', { 'hooks.length': 3, 'hooks.2.url': 'c' }, yaml(TWO, { CI_HOOKS_2_URL: 'c' })],
  ['', { 'hooks.0.url': 'a', 'hooks.1.url': 'b' }, dotenv('CI_HOOKS_0_URL=a', { CI_HOOKS_1_URL: 'b', CI_HOOKS_0_URL: '' })],
  ['', { hooks: [] }, dotenv('CI_HOOKS_0_URL=\nCI_HOOKS_7_URL=')],
  ['', { hooks: [] }, dotenv('CI_HOOKS_0_URL=${SPARE:-}\nCI_HOOKS_7_URL=${SPARE:-}')],
  ['', { hooks: [] }, dotenv('CI_HOOKS_0_TOKEN_FILE=')],
  ['', { 'hooks.0.token': '' }, dotenv('CI_HOOKS_0_TOKEN=\nCI_HOOKS_0_URL=a')],
  ['', 'invalid-value', dotenv('CI_HOOKS_0_URL=${SPARE}')],
  ['', 'missing-required', dotenv('CI_HOOKS_0_WEIGHT=2')],
  ['', 'constraint-failed', yaml(TWO, { CI_HOOKS_2_URL: 'c', CI_HOOKS_3_URL: 'd' })],
]);

test.each([
  ['CI_HOOKS_3_URL', 'hooks'],
  ['CI_HOOKS_4000000000_URL', 'hooks'],
  ['CI_HOOKS_01_URL', 'hooks'],
  ['CI_HOOKS_5_RULES_A_MATCH', 'hooks'],
  ['CI_HOOKS_0_RULES_A_MATCH', 'hooks.0.rules'],
  ['CI_QUEUES_FAST_MAX_SIZE', 'queues'],
])('%s leaves a gap or names no entry, which is one problem', (name, field) => {
  const { problems } = failure(Ci, [], yaml(TWO, { [name]: '1' }));
  expect(problems).toMatchObject([{ code: 'invalid-value', field, source: { kind: 'env', name }, message: expect.stringContaining(name) }]);
});

test('a Kubernetes service link adds no entry', () => {
  class Peer { @Option() port = 1; }
  @Command({ envPrefix: '' }) class Ring { @Nested({ type: [Peer] }) peers!: Peer[]; }
  expect(bound(Ring, [], { env: { PEERS_0_PORT: 'tcp://192.0.2.1:80', PEERS_0_SERVICE_HOST: '192.0.2.1' } }).peers).toEqual([]);
});

table('a variable that names no entry is no problem if another field reads it', Ci, [['', { queuesTotalSize: 4 }, yaml('', { CI_QUEUES_TOTAL_SIZE: '4' })]]);

test("nor is it one if it names an entry of another command's list", () => {
  @Command({ envPrefix: 'CI' }) class Tool { @Nested({ type: mapOf(Queue) }) queues!: Map<string, Queue>; }
  @Command() class Drain extends Tool {}
  @Command() class Spread extends Tool { @Nested({ type: [Queue] }) queuesSpare!: Queue[]; }
  const env = { CI_QUEUES_SPARE_0_SIZE: '2' };
  expect([bound(Tool, 'drain', { env }), bound(Tool, 'spread', { env })]).toEqual([expect.any(Drain), expect.any(Spread)]);
  expect(failure(Tool, 'drain', { env: { CI_QUEUES_MAIN_SIZE: '2' } }).codes).toEqual(['invalid-value']);
});

describe("the initializer's entries", () => {
  const USUAL = [queue({ size: 2 })];
  @Command({ envPrefix: 'CI', configFiles: ['ci.yaml'] })
  class Stocked {
    @Nested({ type: [Hook] }) hooks = [new Hook()];
    @Nested({ type: mapOf(Queue) }) queues = queues({ main: { size: 2 } });
    @Nested({ type: [Queue] }) shared = USUAL;
    @Nested({ type: [Queue] }) plain: Queue[] = [{ size: 2, maxSize: 3, durable: false }];
  }

  table('stay until a file gives others, take variables, and need nothing', Stocked, [
    ['', { 'hooks.length': 1, 'hooks.0.url': undefined, queues: queues({ main: { size: 2 } }) }, yaml('')],
    ['', { hooks: [], queues: queues({ other: {} }) }, yaml('hooks: []\nqueues: {other: {}}')],
    ['', { 'hooks.0.weight': 5, 'hooks.1.url': 'b', queues: queues({ main: { size: 2, maxSize: 4 } }) }, yaml('', { CI_HOOKS_0_WEIGHT: '5', CI_HOOKS_1_URL: 'b', CI_QUEUES_MAIN_MAX_SIZE: '4' })],
    ['', { plain: [{ size: 5, maxSize: 3, durable: false }] }, yaml('', { CI_PLAIN_0_SIZE: '5' })],
    ['', 'constraint-failed', yaml('', { CI_HOOKS_0_WEIGHT: '0' })],
  ]);

  test('do not grow where binds share the list', () => {
    expect(bound(Stocked, [], yaml('', { CI_SHARED_1_SIZE: '5' })).shared).toHaveLength(2);
    expect(USUAL).toHaveLength(1);
  });
});

test('the binding knows the list and the fields of its entries, and toArgv does not', () => {
  const ci = bound(Ci, [], yaml(`${TWO}queues: {eu.west: {size: 2}}`, { CI_HOOKS_0_WEIGHT: '5' }));
  const { source, isSet, explain } = bindingOf(ci);
  expect(['hooks', 'hooks.0.weight', 'hooks.1.weight', 'hooks.1.retry.times', 'queues.eu.west.size'].map(source)).toEqual([
    { kind: 'file', name: 'hooks', file: 'ci.yaml', line: 1 },
    { kind: 'env', name: 'CI_HOOKS_0_WEIGHT' },
    { kind: 'file', name: 'hooks.1.weight', file: 'ci.yaml', line: 4 },
    { kind: 'default' },
    { kind: 'file', name: 'queues.eu.west.size', file: 'ci.yaml', line: 5 },
  ]);
  expect(['hooks', 'hooks.0.url', 'hooks.0.events'].map(isSet)).toEqual([true, true, false]);
  expect(explain()).toMatch(/^hooks\.0\.weight +5 +variable CI_HOOKS_0_WEIGHT$/m);
  expect(toArgv(ci, { secrets: true })).toEqual([]);
});

test('a secret of an entry is hidden, and so is a field that took it in', () => {
  const ci = bound(Ci, [], dotenv('CI_HOOKS_0_TOKEN=swordfish\nCI_HOOKS_0_URL=a\nCI_HOOKS_1_URL=b?${CI_HOOKS_0_TOKEN}'));
  expect(ci.hooks[1].url).toBe('b?swordfish');
  expect(bindingOf(ci).explain() + inspect(ci, { depth: 5 })).not.toContain('swordfish');
  expect(failure(Ci, [], dotenv('CI_HOOKS_4_TOKEN=swordfish')).message).not.toContain('swordfish');
});

test.each([
  ['prefix: false', () => { class A { @Nested({ type: [Queue], prefix: false }) all!: Queue[]; } return A; }],
  ['one class for an array', () => { class A { @Nested({ type: Queue } as never) all = [new Queue()]; } return A; }],
])('%s is a mistake in the program', (_, declare) => expect(() => bound(declare())).toThrow(DefinitionError));
