import Ajv from 'ajv';
import { Transform, Type } from 'class-transformer';
import { byteSize, Command, Constrain, duration, filePath, Flag, items, length, mapOf, Nested, Option } from 'argbind';
import { pattern, range, tryBind, unsigned } from 'argbind';
import { jsonSchema } from 'argbind/docs';
import { settingsOf } from '../support/table';

async function validatorOf(Class, settings = {}) {
  const refuse = (message) => { throw new Error(message); };
  return new Ajv({ logger: { log: refuse, warn: refuse, error: refuse } }).compile(await jsonSchema(Class, settings));
}

/** The schema and a bind give the same verdict on each file. */
function agrees(sentence: string, Class, { good, bad }: { good: object[]; bad: object[] }, { argv = [], ...settings }: Record<string, unknown> & { argv?: string[] } = {}) {
  describe(sentence, () => {
    test.each([...good.map((file) => [file, true]), ...bad.map((file) => [file, false])])('%j: %s', async (file, isGood) => {
      const files = { 'app.json': JSON.stringify(file) };
      const { status } = tryBind(Class, argv, settingsOf({ ...settings, configFiles: ['app.json'], files }));
      expect({ binds: status === 'bound', passes: (await validatorOf(Class, settings))(file) }).toEqual({ binds: isGood, passes: isGood });
    });
  });
}

class Bounded {
  @Option() @Constrain(range(1, 10), range(3, 20)) both = 5;
  @Option({ type: unsigned }) @Constrain(range(-5, 5)) whole = 0;
  @Option() @Constrain(length(2, 9), length(0.5, 4.5), pattern(/^a/), pattern(/z$/)) word = 'az';
  @Option() @Constrain(items(2), items(1, 3)) some = ['a', 'b'];
}
agrees('the stricter of two bounds holds', Bounded, {
  good: [{ both: 3 }, { both: 10 }, { whole: 0 }, { word: 'abcz' }, { some: ['a', 'b', 'c'] }],
  bad: [{ both: 2 }, { both: 11 }, { whole: -1 }, { word: 'abcdz' }, { word: 'bz' }, { word: 'ab' }, { some: ['a'] }, { some: 'a' }],
});

for (const [source, good, bad] of [
  ['^[\\d-x]+$', '1-x', 'y'],
  ['^[a\\-c\\_]\\:\\-$', '-:-', 'b:-'],
  ['^{\\w}]$', '{a}]', 'a'],
  ['^\\d{2}\\ \\"$', '12 "', '1 "'],
  ['^.{4}$', '🌱🌱', 'abc'],
]) {
  class Patterned { @Option() @Constrain(pattern(new RegExp(source))) text = ''; }
  agrees(`the pattern ${source}, which has no u flag`, Patterned, { good: [{ text: good }], bad: [{ text: bad }] });
}
class Octal { @Option() @Constrain(pattern(new RegExp('^\\101$'))) text = ''; }
agrees('a pattern that validators cannot read is left out', Octal, { good: [{ text: 'A' }], bad: [{ text: [] }] });

class Mail { @Option() relayHost = ''; }
class Post { @Nested({ type: Mail }) mail!: Mail; }
class Spelled {
  @Option({ key: 'x-ray' }) ray = 0;
  @Option({ key: 'valueOf' }) worth = 0;
  @Option({ key: 'a/b~(c)' }) odd = 0;
  @Nested({ type: Post }) post!: Post;
}
agrees('a key may be spelt in any way', Spelled, {
  good: [{}, { 'x-ray': 1, valueOf: 1, 'A/B~(C)': 1 }, { _POST: { mail: { relay__host: 'a' } } }, { 'post.mail.relay-host': 'a' }, { 'post.mail': { relayHost: 'a' } }, { post: { 'mail.relayHost': 'a' } }, { post: null }],
  bad: [{ 'x-ray': [] }, { 'post.mail.relay': 'a' }, { 'post.mail.relayHost': [] }, { post: 1 }],
});

class Kinds {
  @Option({ type: duration }) wait = 0;
  @Option({ type: byteSize }) room = 0;
  @Option({ type: filePath }) place?: string;
  @Option({ choices: ['a', 'b'] }) pick = 'a';
  @Option({ type: [Number] }) numbers: number[] = [];
  @Option({ type: mapOf(Number) }) weights = new Map<string, number>();
  @Flag() on = false;
}
agrees('each kind of value', Kinds, {
  good: [{ wait: '2 Hours 5min' }, { wait: ' 0.0 ' }, { room: '+1 KiB' }, { wait: null, pick: null, numbers: null, weights: { a: null } }],
  bad: [{ wait: '2 moons' }, { wait: '5' }, { room: '1K' }, { pick: '' }, { numbers: [''] }, { numbers: [null] }, { weights: [] }],
});

class Scaled {
  @Option({ type: Number }) @Constrain(range(100, 900)) grams = 100;
  @Option({ type: [String] }) @Constrain(items(2), length(1, 1)) letters: string[] = [];
}
Transform(({ value }) => value * 100)(Scaled.prototype, 'grams');
Transform(({ value }) => [...value.join('')])(Scaled.prototype, 'letters');
agrees('bounds hold for what a transform makes, not for what is written', Scaled, {
  good: [{ grams: 2 }, { letters: ['abc'] }],
  bad: [{ grams: 'two' }, { letters: {} }],
});

class Shelf {
  @Option({ type: String, required: true }) label!: string;
  @Option() @Constrain(range(1, 9)) maxLoad = 1;
  @Nested({ type: Mail }) mail!: Mail;
  @Nested({ type: mapOf(Mail), prefix: 'shelves' }) boxes!: Map<string, Mail>;
}
@Command({ subcommandOptional: true })
class Store {
  @Nested({ type: [Shelf] }) @Constrain(items(0, 2)) shelves!: Shelf[];
  @Nested({ type: mapOf(Post) }) posts!: Map<string, Post>;
}
@Command() class Count extends Store {}
const shelf = (keys: object) => ({ shelves: [{ label: 'a', ...keys }] });
agrees('lists and maps of classes are checked to the leaf', Store, {
  good: [
    { shelves: [] }, { shelves: null }, shelf({ MAX_LOAD: 9, 'mail.relay-host': 'a', '//': 'note', 'x-base': {} }),
    shelf({ shelves: { 'any key': { relayHost: 'a' } } }), { posts: { a: { mail: {} }, b: null } }, { count: shelf({}) },
  ],
  bad: [
    { shelves: { label: 'a' } }, { shelves: [null] }, { shelves: ['a'] }, { shelves: Array(3).fill({ label: 'a' }) },
    shelf({ maxLoad: 10 }), shelf({ load: 1 }), shelf({ $schema: 'a' }), shelf({ shelves: { a: { relayHost: [] } } }),
    { posts: [] }, { posts: { 'x-a': 1 } }, { count: shelf({ maxLoad: 0 }) },
  ],
}, { argv: ['count'] });
agrees('ignoreUnknownKeys holds in an entry', Store, { good: [shelf({ load: 1 })], bad: [shelf({ maxLoad: 0 })] }, { ignoreUnknownKeys: true });

test('commands that inherit a list share one definition of its entries', async () => {
  expect(Object.keys((await jsonSchema(Store)).definitions!)).toEqual(['shelves', 'shelves2', 'posts']);
});

class Shapes {
  @Option() @Constrain(items(1, 2)) ids = new Set([1]);
  @Option({ type: mapOf([Number]) }) @Constrain(range(1, 9), items(0, 1)) lanes = new Map([['a', [1]]]);
  @Option({ type: String, implicit: true, arity: [0, 1], negatedValue: false }) open: string | boolean = false;
  @Option({ long: false }) rule: unknown = null;
  @Nested({ type: Mail, prefix: 'smtp.' }) mail!: Mail;
}
Type(() => Number)(Shapes.prototype, 'ids');
Transform(({ value }) => value)(Shapes.prototype, 'rule');
agrees('a Set, a map of lists, an optional value, a transform with no converter and a dotted prefix', Shapes, {
  good: [{ ids: [1, 1, 2] }, { ids: 1 }, { lanes: { a: [1, 2] } }, { lanes: { a: 3 } }, { lanes: { a: [] } }, { open: true }, { open: 'a' }, { rule: [1, {}] }, { rule: { a: null } }, { smtp: { relayHost: 'a' } }],
  bad: [{ ids: [] }, { ids: ['a'] }, { lanes: { a: [0] } }, { lanes: { a: [[1]] } }, { lanes: { a: 1, b: 1 } }, { open: ['a'] }, { mail: {} }],
});

test('a default is given only if a file can hold it', async () => {
  const { ids, lanes, open } = (await jsonSchema(Shapes)).properties as never;
  expect([ids, lanes, open].map((schema) => schema['default'])).toEqual([[1], { a: [1] }, undefined]);
});

agrees('with expandVariables, a reference may stand for any scalar', Store, {
  good: [shelf({ maxLoad: '${LOAD:-3}' })],
  bad: [shelf({ maxLoad: '$LOAD' }), { shelves: '${ALL:-}' }],
}, { expandVariables: true });
agrees('without it, none may', Store, { good: [shelf({ label: '${A}' })], bad: [shelf({ maxLoad: '${LOAD:-3}' })] });
