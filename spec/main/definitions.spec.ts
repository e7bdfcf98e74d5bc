import { atMostOne, Command, Constrain, DefinitionError, Flag, lazy, Nested, Option, Positional, range } from 'argbind';
import { verifyDefinition } from 'argbind/testing';
import { bound } from '../support/table';

class Inner {
  @Positional() word = '';
}

// The compiler refuses most of these. Here it is not asked, as in plain JavaScript.
test.each([
  ['Bad.on is static', () => { class Bad { @Flag() static on = false; } return Bad; }],
  ['has a symbol for a name', () => { const key = Symbol('k'); class Bad { @Flag() [key] = false; } return Bad; }],
  ['Bad.size is a getter', () => { class Bad { @Option() get size() { return 1; } } return Bad; }],
  ['Bad.take is a method with @Positional', () => { class Bad { @Positional() take() {} } return Bad; }],
  ['Bad has @Option on the class', () => { @Option() class Bad {} return Bad; }],
  ["Bad.n has the unknown key 'shrot' in @Option: write 'short'", () => { class Bad { @Option({ shrot: 'n' }) n = 1; } return Bad; }],
  ["Bad.n has a wrong 'long' in @Option: make it a name without dashes", () => { class Bad { @Option({ long: '--n' }) n = 1; } return Bad; }],
  ["Bad.n has a wrong 'arity'", () => { class Bad { @Option({ arity: [2, 1] }) n = []; } return Bad; }],
  ['Bad.n has no object in @Option', () => { class Bad { @Option('-n') n = 1; } return Bad; }],
  ["Bad has the unknown key 'ignorecase' in syntax", () => { @Command({ syntax: { ignorecase: true } }) class Bad {} return Bad; }],
  ["Bad has a wrong 'usage' in messages", () => { @Command({ messages: { usage: () => '' } }) class Bad {} return Bad; }],
  ['Bad.n is a method with no spelling', () => { class Bad { @Flag({ long: false }) n() {} } return Bad; }],
  ['Bad.n has only @Constrain', () => { class Bad { @Constrain(range(1)) n = 1; } return Bad; }],
  ['Bad.n has a group rule', () => { class Bad { @Option() @Constrain(atMostOne('n')) n = 1; } return Bad; }],
  ['Bad has a constraint that is not for a class', () => { @Constrain(range(1)) class Bad {} return Bad; }],
  ["Bad has atMostOne() with 'm', which is no field", () => { @Constrain(atMostOne('m')) class Bad {} return Bad; }],
  ['Bad.n mixes kinds of flag', () => { class Bad { @Flag({ count: true, value: 1 }) n = 1; } return Bad; }],
  ['Bad.n has implicit and arity', () => { class Bad { @Option({ implicit: [], arity: 2 }) n = []; } return Bad; }],
  ['Bad.n states two types', () => { class Bad { @Option({ type: Number }) @Positional({ type: String }) n = 1; } return Bad; }],
  ['Bad.n has delimiter, but its type is not a list', () => { class Bad { @Option({ type: Number, delimiter: ',' }) n = 1; } return Bad; }],
  ["Bad.b shares the spelling '-x' with 'a'", () => { class Bad { @Flag({ short: 'x' }) a = false; @Flag({ aliases: ['-x'] }) b = false; } return Bad; }],
  ['Bad.n has nothing to tell its type by: add type', () => { class Bad { @Option() n; } return Bad; }],
  ['Bad.n holds Set, which has no converter', () => { class Bad { @Option() n = new Set(); } return Bad; }],
  ['Bad.n holds Map, which has no converter: add type: mapOf', () => { class Bad { @Option() n = new Map(); } return Bad; }],
  ['Bad.n is a flag, but not a boolean', () => { class Bad { @Flag() n = 1; } return Bad; }],
  ["Bad.b is optional after the unbounded list 'a'", () => { class Bad { @Positional() a = []; @Positional() b = ''; } return Bad; }],
  ['Bad.b is a second tail', () => { class Bad { @Positional({ tail: true }) a = []; @Positional({ tail: true }) b = []; } return Bad; }],
  ['Bad.n nests the positional Inner.word', () => { class Bad { @Nested({ type: Inner }) n; } return Bad; }],
  ['Bad.n does not say which class it nests', () => { class Bad { @Nested() n = {}; } return Bad; }],
  ["Bad has two subcommands called 'inner'", () => { @Command({ subcommands: () => [Inner, Inner] }) class Bad {} return Bad; }],
  ['Bad has no command at place 1', () => { @Command({ subcommands: () => [undefined] }) class Bad {} return Bad; }],
])('%s', (message, define) => {
  expect(() => bound(define())).toThrow(DefinitionError);
  expect(() => bound(define())).toThrow(message);
});

test('an async check is refused, since its promise would always pass', () => {
  class Bad { @Option() @Constrain(async () => false) n = 1; }
  expect(() => bound(Bad, '--n 2')).toThrow('Bad.n has a constraint that gave no verdict');
});

test('the settings of a call are checked too', () => {
  expect(() => bound(Inner, [], { syntax: { clusters: false } })).toThrow("unknown key 'clusters' in syntax");
  expect(() => bound(Inner, [], { envFiles: '.env' })).toThrow("wrong 'envFiles'");
  expect(() => bound(Inner, [80])).toThrow('argv[0] must be a string');
});

test.each([
  ['which gave no class', async () => ({ default: Inner })],
  ['Bad.n has nothing to tell its type by', async () => { class Bad { @Option() n; } return Bad; }],
])('verifyDefinition loads lazy commands: %s', async (message, load) => {
  @Command({ subcommands: () => [lazy({ name: 'late' }, load)] }) class Root {}
  await expect(verifyDefinition(Root)).rejects.toThrow(message);
});

test('verifyDefinition finds config keys that cannot be told apart', async () => {
  class Bad { @Option({ key: 'a_b' }) one = 1; @Option({ key: 'aB' }) two = 2; }
  await expect(verifyDefinition(Bad, { configFiles: ['a.json'] })).rejects.toThrow("Bad.two has the same config key as 'one'");
});
