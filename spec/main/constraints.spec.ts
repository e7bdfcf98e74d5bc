import { allOrNone, atLeastOne, atMostOne, Command, Constrain, each, exactlyOne, exists, Flag, items, length } from 'argbind';
import { mapOf, Nested, Option, pattern, range, requires } from 'argbind';
import { failure, table } from '../support/table';

const FAILED = 'constraint-failed';

class Bounds {
  @Option() @Constrain(range(1, 5)) stars = 0;
  @Option() @Constrain(range(10n)) big = 10n;
  @Option() @Constrain(length(1, 2)) icon = '';
  @Option() @Constrain(pattern(/^\w+$/g), items(2)) tags: string[] = [];
  @Option({ type: mapOf(Number) }) @Constrain(range(0, 1), items(0, 1)) weights = new Map<string, number>();
  @Option() @Constrain(exists('file')) input = '';
  @Option() @Constrain(exists('directory')) folder = '';
}

table('built-in constraints check each supplied item, and include their bounds', Bounds, [
  ['', { stars: 0, tags: [] }],
  ['--stars 5 --big 10 --icon 🙂🙂 --tags a --tags b', { stars: 5, icon: '🙂🙂' }],
  ['--stars 9 --stars 1', { stars: 1 }],
  ['--stars 6 --big 9 --icon abc', `${FAILED} ${FAILED} ${FAILED}`],
  ['--tags a', FAILED],
  ['--weights a=2 --weights a=1', { weights: new Map([['a', 1]]) }],
  ['--weights a=2 --weights b=1', `${FAILED} ${FAILED}`],
  ['--stars x', 'invalid-value'],
  ['--input d/f --folder d', { input: 'd/f' }],
  ['--input -', { input: '-' }],
  ['--input d --folder d/f', `${FAILED} ${FAILED}`],
  ['--folder=', FAILED],
], { files: { 'd/f': '' } });

test('a failed item is located at its own word, and does not reach the instance', () => {
  const { problems, partial } = failure(Bounds, '--tags a --tags b! --tags c');
  expect(problems).toMatchObject([{ index: 2, field: 'tags', message: expect.stringContaining("'b!'") }]);
  expect(partial).toMatchObject({ tags: [] });
});

class Own {
  @Option() @Constrain((name: string) => (name === 'ok' ? [] : ['dull', 'long'])) name = '';
  @Option() @Constrain({ description: 'even', check: (n: number) => n % 2 === 0 }) lanes = 2;
  @Option() @Constrain(each((tag: string) => tag !== 'x' || 'not x')) tags: string[] = [];
  @Option() @Constrain((text: string) => new URL(text).port === '') site = '';
}
class Renamed extends Own {
  @Option({ long: 'width' }) override lanes = 2;
  @Constrain(length(3)) override name = '';
}

table('each message of a check of your own is one problem', Own, [
  ['--name ok --lanes 4 --tags a', { name: 'ok', lanes: 4 }],
  ['--name no', `${FAILED} ${FAILED}`],
  ['--tags x --tags y --tags x', `${FAILED} ${FAILED}`],
  ['--site nonsense', FAILED],
]);
table('a subclass keeps constraints unless it states new ones', Renamed, [
  ['--width 3', FAILED],
  ['--name abc', { name: 'abc' }],
]);
test('a check with no message falls back on its description', () => {
  expect(failure(Own, '--lanes 3').message).toBe("invalid value '3' for '--lanes': even");
});

@Constrain((span: Span) => span.low <= span.high || 'low is above high')
class Span {
  @Option() low = 0;
  @Option() high = 9;
}
@Constrain(requires('plot', 'x.high'))
class Chart {
  @Nested({ type: Span }) x!: Span;
  @Flag() plot = false;
  @Flag({ standalone: true }) styles = false;
}
table('a predicate gets the filled instance, if nothing else is wrong', Chart, [
  ['--x-low 10', FAILED],
  ['--x-low 10 --nope', 'unknown-option'],
  ['--x-low 10 --plot --styles', { 'x.low': 10 }],
  ['--plot', 'missing-required'],
]);

@Command({ envPrefix: '' })
class Trio {
  @Flag() a = false;
  @Flag() b = false;
  @Option() n = 0;
}
@Constrain(exactlyOne('a', 'b', 'n')) class One extends Trio {}
@Constrain(atMostOne('a', 'n')) class Most extends Trio {}
@Constrain(atLeastOne('a', 'n')) class Least extends Trio {}
@Constrain(allOrNone('a', 'b', 'n')) class All extends Trio {}

table('exactlyOne', One, [
  ['--n 0 --no-a', { n: 0 }],
  ['--a --b', 'conflict'],
  ['--a=false', 'missing-required'],
  ['--n x', 'invalid-value'],
]);
table('atLeastOne', Least, [['', 'missing-required'], ['--a --n 1', { a: true }]]);
table('allOrNone', All, [['', { a: false }], ['--a', 'missing-required missing-required']]);
table('of exclusive fields, only the highest source counts', Most, [
  ['--a', { a: true, n: 0 }, { env: { N: '5' } }],
  ['--a', { a: true, n: 0 }, { env: { N: 'bad' } }],
  ['--no-a', { a: false, n: 5 }, { env: { N: '5' } }],
  ['', 'conflict', { env: { A: '1', N: '5' } }],
  ['', { a: false, n: 5 }, { configFiles: ['1.json', '2.json'], files: { '1.json': '{"a": true}', '2.json': '{"n": 5}' } }],
]);
