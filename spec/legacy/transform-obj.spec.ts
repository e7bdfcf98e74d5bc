import { Command, Flag, json, mapOf, Nested, Option, Positional, raw } from 'argbind';
import { Transform, Type } from 'class-transformer';
import { z } from 'zod';
import { bound, table } from '../support/table';

const yaml = (text) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text } });
const siblings = Transform(({ obj, key }) => ({ ...obj, [key]: undefined }));

class Node {
  @Option() weight = 1;
  @Option() zone = 'any';
}
class Inner {
  @Option() depth = 1;
  @Option({ type: raw }) @siblings obj: unknown;
}
@Command({ envPrefix: '' })
class Spied {
  @Option({ type: raw }) @siblings obj: unknown;
  @Option({ config: true }) file = '';
  @Option() @Transform(({ value }) => value.length) word = 0;
  @Option() retries = 3;
  @Flag() tls = false;
  @Flag({ short: 'v', count: true }) verbose = 0;
  @Option({ type: [Number], delimiter: ',' }) ports: number[] = [];
  @Option({ type: mapOf(Number, { separator: ':', implicit: 1 }) }) limits = new Map<string, number>();
  @Option({ type: mapOf([Number]) }) lanes = new Map<string, number[]>();
  @Option({ type: json }) extra: unknown;
  @Option({ type: z.object({ id: z.coerce.string() }) }) owner?: { id: string };
  @Nested({ type: Inner }) inner!: Inner;
  @Nested({ type: [Node] }) nodes!: Node[];
  @Nested({ type: mapOf(Node) }) pools!: Map<string, Node>;
  @Positional({ type: Number, required: false }) count?: number;
}

table('obj has what was supplied, as it was written, and no initializer', Spied, [
  ['--obj x', { obj: {} }],
  ['--obj x --retries 04 --word four 1e1', { obj: { retries: '04', word: 'four', count: '1e1' } }],
  ['--obj x --tls -vv', { obj: { tls: 'true', verbose: '2' } }],
  ['--obj x --no-tls', { obj: { tls: 'false' } }],
  ['--obj x --ports 1,02 --ports 3', { obj: { ports: ['1', '02', '3'] } }],
  ['--obj x --limits a:02 --limits b --lanes a=1 --lanes a=2', { obj: { limits: { a: '02', b: '1' }, lanes: { a: ['1', '2'] } } }],
  ['--obj x', { obj: { tls: 'on', ports: ['1', '2'], limits: { a: '3' } } }, { env: { TLS: 'on', PORTS: '1, 2', LIMITS: 'a:3' } }],
  ['--obj x --retries 1', { obj: { retries: '1', tls: 'true' } }, yaml('retries: 2\ntls: true')],
  ['--obj x --file c.yaml', { obj: { file: 'c.yaml', retries: '2' } }, { files: { 'c.yaml': 'retries: 2' } }],
]);

table("obj has a file's lists and mappings before any converter or schema saw them", Spied, [
  ['--obj x', { obj: { extra: { a: [1] }, owner: { id: 7 } }, owner: { id: '7' } }, yaml('extra: {a: [1]}\nowner: {id: 7}')],
  ['--obj x', { obj: { limits: { 'a:b': '1' }, lanes: { none: [], one: ['1'] } } }, yaml('limits: {"a:b": 1}\nlanes: {none: [], one: 1}')],
]);

table('each instance has an obj of its own, and those of its nested ones within it', Spied, [
  ['--retries 1 --inner-depth 2 --inner-obj x', { 'inner.obj': { depth: '2' } }],
  ['--obj x --inner-depth 2', { obj: { inner: { depth: '2' } } }],
  ['--obj x', { obj: { nodes: [{ weight: '2' }, {}], pools: { 'eu.west': { zone: 'b' } } } }, yaml('nodes: [{weight: 2}, {}]\npools: {eu.west: {zone: b}}')],
  ['--obj x', { obj: { nodes: [{ weight: '5' }] } }, { env: { NODES_0_WEIGHT: '5' } }],
]);

test("the usual obj[key] === 'true' is true for true from every source", () => {
  @Command({ envPrefix: '' })
  class Switches {
    @Flag() @Type(() => Boolean) @Transform(({ obj, key }) => obj[key] === 'true') on = false;
  }
  const all = [bound(Switches, '--on'), bound(Switches, '', { env: { ON: 'true' } }), bound(Switches, '', yaml('on: true'))];
  expect([...all, bound(Switches, '--on=false')].map(({ on }) => on)).toEqual([true, true, true, false]);
});
