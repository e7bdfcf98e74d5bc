// Features that each work alone, used together.
import { atMostOne, bindingOf, Command, Constrain, Flag, Nested, Option, Positional, range, unsigned } from 'argbind';
import { bound, failure, table } from '../support/table';

const inFile = (text, rest = {}) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text }, ...rest });

@Command()
class Depot {
  @Option({ short: 'l', aliases: ['--rank'] }) level = 'low';
  @Flag() mode = false;
}
@Command() class Plain extends Depot {}
@Command()
class Strict extends Depot {
  @Option({ short: 'l', type: unsigned }) @Constrain(range(1, 3)) level = 1;
  @Option({ type: String }) mode = 'usual';
}

table("the chosen command's declaration holds before its name too", Depot, [
  ['-l high plain', { level: 'high' }],
  ['-l 2 strict', { level: 2 }],
  ['-l high strict', 'invalid-value'],
  ['-l 4 strict', 'constraint-failed'],
  ['--rank 2 strict', { level: 2 }],
  ['--mode plain', { mode: true }],
  ['--mode quick strict', { mode: 'quick' }],
]);

@Command() class Yard { @Flag() floor = false; }
@Command({ default: true }) class Tour extends Yard { @Positional() stops: string[] = []; }
@Command() class Repair extends Yard { @Option({ type: String }) floor = 'top'; @Positional() parts: string[] = []; }

table("an option's value is no free word to a command that redeclares it", Yard, [
  ['--floor pit repair', { floor: 'pit', parts: [] }],
  ['--floor pit', { floor: true, stops: ['pit'] }],
  ['gate repair', { stops: ['gate', 'repair'] }],
  ['--floor pit gate repair', { floor: true, stops: ['pit', 'gate', 'repair'] }],
]);

@Command() class Farm { @Flag() crop = false; }
@Command({ subcommandOptional: true }) class Sow extends Farm { @Option({ type: String, short: 'c' }) crop = 'rye'; }
@Command({ name: 'sow' }) class Resow extends Sow {}

table("a redeclared option's value may be its command's name", Farm, [
  ['--crop sow sow', { constructor: Sow, crop: 'sow' }],
  ['-c sow sow', { constructor: Sow, crop: 'sow' }],
  ['--crop sow sow sow', { constructor: Resow, crop: 'sow' }],
  ['sow --crop sow sow', { constructor: Resow, crop: 'sow' }],
  ['--crop oats sow sow', { constructor: Resow, crop: 'oats' }],
  ['--crop sow', 'missing-value'],
]);

test("a default subcommand's name stays one after an option that it redeclares as a flag", () => {
  @Command() class Brief {}
  @Command() class Diary { @Option() all = 'no'; @Positional() day = ''; }
  @Command({ default: true, subcommands: () => [Brief] }) class Show extends Diary { @Flag() all = false; @Flag() wide = false; }
  expect({ ...bound(Diary, '--all show --wide brief') }).toEqual({ all: true, day: '', wide: true });
});

test("a default subcommand's option is not set aside so that a later word can be its name", () => {
  @Command({ syntax: { allowUnknown: true } }) class Mill { @Option() pace = 'slow'; }
  @Command({ default: true }) class Grind extends Mill { @Option({ type: Number }) pace = 1; @Option() grain = ''; @Positional() note = ''; }
  expect(bound(Mill, '--grain=rye grind')).toMatchObject({ grain: 'rye', note: 'grind' });
});

test('a word that is no command stays one, whatever follows it', () => {
  @Command() class Shed { @Flag() floor = false; }
  @Command() class Mend extends Shed { @Option({ type: String }) floor = 'top'; @Positional() parts: string[] = []; }
  expect(failure(Shed, 'bogus mend').codes).toEqual(['unknown-command']);
});

test('a mistake in a command that is only mentioned does no harm', () => {
  @Command() class Desk { @Positional() words: string[] = []; }
  @Command() class Broken extends Desk { @Flag({ short: 'a' }) one = false; @Flag({ short: 'a' }) other = false; }
  expect(bound(Desk, 'is broken').words).toEqual(['is', 'broken']);
});

class Store { @Option() host = 'here'; }
@Command() class Service {}
@Command() class Start extends Service { @Nested({ type: Store }) db!: Store; }
@Command() class Backup extends Service { @Option() db = 'main'; }
@Command() class Db extends Service { @Flag() wipe = false; }

table('config keys are looked up for the chosen commands first', Service, [
  ['start', { 'db.host': 'there' }, inFile('db: {host: there}')],
  ['start', { 'db.host': 'there' }, inFile('db: {host: there, wipe: true}')],
  ['db', { wipe: true }, inFile('db: {host: there, wipe: true}')],
  ['backup', { db: 'spare' }, inFile('db: spare')],
  ['start', 'unknown-key', inFile('db: {hots: there}')],
]);

@Constrain(atMostOne('file', 'bare'))
@Command({ envPrefix: 'T' })
class Tool {
  @Option({ type: (name) => (name === 'usual' ? 'a.yaml' : name), config: true, implicit: 'b.yaml' })
  @Constrain((name) => name !== 'barred.yaml')
  file?: string;
  @Flag() bare = false;
  @Option() size = 0;
}

table(
  "a config option's file is named by its final value",
  Tool,
  [
    ['--file=usual', { size: 1 }],
    ['--file', { size: 2 }],
    ['--file=absent.yaml --file=a.yaml', { size: 1 }],
    ['--file=b.yaml', { size: 2 }, { env: { T_FILE: 'absent.yaml' } }],
    ['--bare', { size: 0, file: undefined }, { env: { T_FILE: 'a.yaml' } }],
    ['--file=barred.yaml', 'constraint-failed'],
  ],
  { files: { 'a.yaml': 'size: 1', 'b.yaml': 'size: 2', 'barred.yaml': '[' } },
);

test.each([[['a', 'b'], ['b', 'c']], [['b', 'c'], ['a', 'b']]])('exclusive rules in the order %j, %j', (one, other) => {
  @Constrain(atMostOne(...one), atMostOne(...other))
  class Chain { @Option() a = 0; @Option({ type: [Number] }) b = []; @Option() c = 0; }
  const settings = inFile('c: 3', { envPrefix: 'X', env: { X_B: 'x,y' } });
  expect({ ...bound(Chain, '--a 1', settings) }).toEqual({ a: 1, b: [], c: 3 });
});

test('the entries of an outranked list go with it', () => {
  class Peer { @Option({ type: Number, required: true }) port!: number; }
  @Constrain(atMostOne('peers', 'alone'))
  class Node { @Nested({ type: [Peer] }) peers!: Peer[]; @Flag() alone = false; }
  const node = bound(Node, '--alone', inFile('peers: [{port: x}, {}]'));
  expect(node.peers).toEqual([]);
  expect(bindingOf(node).explain()).not.toContain('peers.0');
});

class Plugins {
  @Flag({ standalone: true }) list = false;
  @Positional({ type: String }) name!: string;
}

table('standalone counts only if the flag ends up on', Plugins, [
  ['--list', { list: true }],
  ['--list=no', 'missing-required'],
  ['--list --no-list', 'missing-required'],
  ['--no-list --list', { list: true }],
]);

test("each bind goes by its own instance's initial values", () => {
  let usual: string | undefined = 'here';
  class Open { @Positional({ type: String }) place = usual; }
  expect(bound(Open).place).toBe('here');
  usual = undefined;
  expect(failure(Open).codes).toEqual(['missing-required']);
});

test('a nested member with no lower-case letter starts its variables as it is spelt', () => {
  class Graph { @Option() NEO4J_URI = ''; }
  @Command({ envPrefix: 'LAB' }) class Lab { @Nested({ type: Graph }) K8S!: Graph; }
  expect(bound(Lab, [], { env: { LAB_K8S_NEO4J_URI: 'a', LAB_K8_S_NEO4_J_URI: 'b' } }).K8S.NEO4J_URI).toBe('a');
  expect(bound(Lab, [], { env: { LAB_K8_S_NEO4_J_URI: 'b' } }).K8S.NEO4J_URI).toBe('b');
});

test("another parser's key for a default is told to become an initializer", () => {
  class Ported { @Option({ default: 80 }) port = 0; }
  expect(() => bound(Ported)).toThrow("write the default as the member's initializer");
});
