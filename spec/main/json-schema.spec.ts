import Ajv from 'ajv';
import { Transform } from 'class-transformer';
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
