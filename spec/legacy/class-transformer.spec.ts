import { Command, Constrain, DefinitionError, Flag, helpText, Nested, Option, Positional, range, raw, toArgv } from 'argbind';
import { Expose, Transform, Type } from 'class-transformer';
import { bound, failure, table } from '../support/table';

class Cache {
  @Option() @Type(() => Number) ttl?: number;
}
@Command({ envPrefix: '' })
class Existing {
  @Option() @Type(() => Boolean) debug?: boolean;
  @Option() @Type(() => URL) site?: URL;
  @Nested() @Type(() => Cache) cache!: Cache;
  @Option() @Transform(({ value }) => value.split(';')) hosts: string[] = ['untouched'];
  @Option({ type: [Number] }) @Transform(({ value }) => value.toSorted()) ports: number[] = [];
  @Option({ type: raw }) @Transform(({ obj, key }) => new Set(obj[key])) letters?: Set<string>;
  @Flag() @Transform(({ value }) => value === 'true') legacy = false;
  @Option() @Transform(({ value }) => JSON.parse(value)) @Transform(() => 'never', { toPlainOnly: true }) data = '';
}
class Inherited extends Existing {}

table('@Type picks a strict converter, and @Transform runs on supplied values', Inherited, [
  ['', { debug: false, 'cache.ttl': 5, hosts: ['untouched'] }, { env: { DEBUG: 'false', CACHE_TTL: '5' } }],
  ['--site https://a.test', { site: new URL('https://a.test') }],
  ['--hosts a --hosts b;c --ports 2 --ports 1 --letters aba', { hosts: ['b', 'c'], ports: [1, 2], letters: new Set('ab') }],
  ['--legacy --data 1', { legacy: true, data: 1 }],
  ['', { legacy: true }, { env: { LEGACY: 'true' } }],
  ['--cache-ttl 0x1 --data {', 'invalid-value invalid-value'],
]);

test('toArgv writes the text that a transform was given', () => {
  expect(toArgv(bound(Existing, '--hosts a;b --legacy'))).toEqual(['--hosts=a;b', '--legacy']);
});

const yaml = (text) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text } });

class Colour {
  constructor(readonly hex: string) {}
}
class Theme {
  @Option() @Transform(({ value }) => ({ got: value })) fonts: unknown = null;
  @Option({ type: raw }) @Transform(({ value }) => ({ got: value })) sizes: unknown = null;
  @Option() @Type(() => Colour) @Transform(({ value }) => new Colour(value.hex ?? value)) ink?: Colour;
  @Option() @Type(() => Number) @Transform(({ value }) => value * 2) scale = 1;
}

table("with no converter, a transform gets a file's list or mapping as parsed, and a scalar as written", Theme, [
  ['', { fonts: { got: ['serif', 3, false] }, sizes: { got: { H_1: 2.5 } } }, yaml('fonts: [serif, 3, false]\nsizes: {H_1: 2.5}')],
  ['', { fonts: { got: '2.50' }, sizes: { got: 'true' } }, yaml('fonts: 2.50\nsizes: true')],
  ['', { ink: new Colour('fa0') }, yaml('ink: {hex: fa0}')],
  ['--ink 0af --scale 2', { ink: new Colour('0af'), scale: 4 }],
  ['', 'invalid-value', yaml('scale: [2]')],
]);

const yesOrNo = Transform(({ value }) => ({ yes: true, no: false, null: null })[value]);
const unlessNone = Transform(({ value }) => (value === 'none' ? undefined : value));
class Results {
  @Option() @Transform(({ value }) => Number(value)) rate = 1;
  @Option() @Transform(({ value }) => Number(value)) @Transform(({ value }) => value || 7) mended = 1;
  @Option({ required: true }) @unlessNone owner = '';
  @Option() @unlessNone deputy?: string;
  @Flag() @yesOrNo audit = true;
  @Flag() @Transform(({ value }) => value) echo?: boolean;
  @Flag({ negatable: true }) @yesOrNo cache?: boolean;
  @Flag() @Transform(({ value }) => (value === 'true' ? 'on' : 'off')) mode = null;
  @Positional() @unlessNone target!: string;
}

table("a transform's result must fit its field", Results, [
  ['t --owner o --rate 0.5 --mended x --deputy none --audit=no --cache=perhaps --mode', { rate: 0.5, mended: 7, deputy: undefined, audit: false, cache: undefined, mode: 'on' }],
  ['t --owner o --rate half', 'invalid-value'],
  ['t --owner none', 'invalid-value'],
  ['none --owner o', 'invalid-value'],
  ['t --owner o --audit=perhaps', 'invalid-value'],
  ['t --owner o --echo=FALSE', 'invalid-value'],
  ['t --owner o --cache=null', 'invalid-value'],
]);

test('a refused result leaves the initializer in place', () => {
  expect(failure(Results, 't --owner o --rate half --audit=perhaps').partial).toMatchObject({ rate: 1, audit: true });
});

@Command({ envPrefix: '' })
class Collections {
  @Option() @Type(() => Number) @Constrain(range(1, 9)) levels = new Set([5]);
  @Option() @Type(() => Boolean) features = new Map<string, boolean>();
  @Option() @Type(() => String) @Transform(({ value }) => new Set(value.split('|'))) roles = new Set<string>();
  @Option() @Type(() => Number) @Transform(({ value }) => value.set('count', value.size)) caps = new Map<string, number>();
}

table('@Type names the items of a Set or a Map', Collections, [
  ['', { levels: new Set([5]), features: new Map() }],
  ['--levels 2 --levels 02 --levels 3 --features beta=off', { levels: new Set([2, 3]), features: new Map([['beta', false]]) }],
  ['', { levels: new Set([1, 4]) }, { env: { LEVELS: '1,4' } }],
  ['', { levels: new Set([8]), features: new Map([['beta', true]]) }, yaml('levels: 8\nfeatures: {beta: yes}')],
  ['--roles x --roles a|b,c', { roles: new Set(['a', 'b,c']) }],
  ['--caps cpu=4', { caps: new Map([['cpu', 4], ['count', 1]]) }],
  ['--levels x --levels 10', 'invalid-value constraint-failed'],
]);

test("@Type's function gets the instance, the member's name and no values", () => {
  const pick = jest.fn((_help) => Number);
  class Asked {
    @Option() @Type(pick) size: unknown = null;
  }
  const asked = bound(Asked, '--size 2');
  expect([asked.size, pick.mock.calls]).toEqual([2, [[{ newObject: asked, object: {}, property: 'size' }]]]);
});

test('a @Type that needs the values is a mistake in the class', () => {
  class Shape {
    @Option() @Type(({ object }) => (object.kind.startsWith('n') ? Number : String)) size: unknown = null;
  }
  expect(() => bound(Shape)).toThrow(DefinitionError);
  expect(() => helpText(Shape)).toThrow(/^Shape\.size has a @Type .* before any is read/);
});

@Command({ envPrefix: '' })
class Unused {
  @Option() @Expose({ name: 'SITE_NAME' }) title = 'none';
  @Option() @Transform(() => 'grouped', { groups: ['admin'] }) role = '';
}

table("@Expose's name and a transform for a group are not used", Unused, [
  ['--role typed', { title: 'none', role: 'typed' }, { env: { SITE_NAME: 'x' } }],
]);

class Conditional {
  @Flag() strict = false;
  @Option({ required: (self: Conditional) => self.strict }) @unlessNone owner?: string;
}

table('a field that a condition requires may not be transformed to nothing either', Conditional, [
  ['--owner none', { owner: undefined }],
  ['--owner none --strict', 'invalid-value'],
]);

test("a failed constraint quotes no text for a file's list", () => {
  class Listed {
    @Option() @Transform(({ value }) => value) @Constrain(() => 'too few') names: string[] = [];
  }
  expect(failure(Listed, '', yaml('names: [a]')).message).toBe("c.yaml:1: invalid value for 'names': too few");
});

test('a Set of nested classes is a mistake that says to use a list', () => {
  class Caches {
    @Nested() @Type(() => Cache) all: Set<Cache> = new Set();
  }
  expect(() => bound(Caches)).toThrow(/^Caches\.all .* type: \[Cache]/);
});
