import {
  bind,
  bindingOf,
  byteSize,
  Command,
  duration,
  filePath,
  Flag,
  integer,
  json,
  mapOf,
  Nested,
  Option,
  Positional,
  toArgv,
  unsigned,
} from 'argbind';
import fc from 'fast-check';
import { z } from 'zod';
import { runs, textOf } from '../support/seeded';

enum Level {
  Low,
  VeryHigh,
}
class Inner {
  @Option() text = '';
  @Flag() on = true;
}
@Command()
class Root {
  @Option({ short: 't' }) text = 'initial';
  @Option({ long: false, short: 'n' }) number = 0;
  @Option({ long: false, aliases: ['as'] }) bare = '';
  @Option({ type: integer }) integer = 0;
  @Option({ type: unsigned }) unsigned = 0;
  @Option() big = 0n;
  @Option() boolean = false;
  @Option({ type: Date }) date?: Date;
  @Option({ type: URL }) url?: URL;
  @Option({ type: RegExp }) regexp?: RegExp;
  @Option({ type: json }) json?: unknown;
  @Option({ type: duration }) duration = 0;
  @Option({ type: byteSize }) size = 0;
  @Option({ type: filePath }) path?: string;
  @Option({ type: { parse: (text: string) => parseInt(text, 16), format: (n: number) => n.toString(16) } }) hex = 0;
  @Option({ type: z.coerce.number() }) schema = 0;
  @Option({ choices: Level }) level = Level.Low;
  @Option({ implicit: 'bare' }) implicit = '';
  @Option({ secret: true }) secret = '';
  @Option() list: string[] = [];
  @Option({ type: [Number], delimiter: ',' }) split = [1];
  @Option({ type: [Number], arity: 2 }) pairs: number[] = [];
  @Option({ type: String, arity: 2 }) joined = '';
  @Option({ type: mapOf(String) }) map = new Map<string, string>();
  @Flag({ short: 'f' }) flag = false;
  @Flag({ negatable: true }) tristate?: boolean;
  @Flag({ short: 'c', count: true }) count = 2;
  @Flag({ long: 'one', value: 1 }) @Flag({ long: 'two', value: 2 }) constant = 0;
  @Nested({ type: Inner }) inner!: Inner;
}
@Command()
class Copy extends Root {
  @Option() @Positional() either = '';
  @Positional() first = 'initial';
  @Positional() rest: string[] = [];
}
@Command()
class Exec extends Root {
  @Positional() image = '';
  @Positional({ tail: true }) command: string[] = [];
}

const text = textOf(
  ['-', '--', '/', '@', '=', ':', ' ', ',', 'a', 't', '1', 'copy', 'help', 'as', '\n', '"', '—', '🙂'],
  4,
);
const number = fc.double({ noNaN: true, noDefaultInfinity: true });
const whole = fc.integer({ min: 0 });
const common = {
  text,
  number,
  bare: fc.constantFrom('x', 'y z', '@f'),
  integer: fc.maxSafeInteger(),
  unsigned: whole,
  big: fc.bigInt(),
  boolean: fc.boolean(),
  date: fc.date({ noInvalidDate: true }),
  url: fc.webUrl().map((url) => new URL(url)),
  regexp: fc.constantFrom(/-a/, /a\/ b/, /[=:]/),
  json: fc.jsonValue({ maxDepth: 2 }).map((value) => JSON.parse(JSON.stringify(value))),
  duration: fc.integer(),
  size: whole,
  path: fc.constantFrom('/a b', '/-', '-'),
  hex: fc.integer(),
  schema: fc.integer(),
  level: fc.constantFrom(Level.Low, Level.VeryHigh),
  implicit: text,
  secret: text,
  list: fc.array(text, { maxLength: 3 }),
  split: fc.array(number, { maxLength: 3 }),
  pairs: fc.array(fc.tuple(number, number), { maxLength: 2 }).map((pairs) => pairs.flat()),
  joined: text.map((first) => `${first.replaceAll(' ', '')} x`),
  map: fc
    .array(fc.tuple(fc.constantFrom('k', '-k', '__proto__'), text), { maxLength: 3 })
    .map((entries) => new Map(entries)),
  flag: fc.boolean(),
  tristate: fc.boolean(),
  count: fc.nat(5),
  constant: fc.constantFrom(1, 2),
  inner: fc.record({ text, on: fc.boolean() }).map((values) => Object.assign(new Inner(), values)),
};
const some = (fields) => fc.record(fields, { requiredKeys: [] });
const commands = fc.oneof(
  fc.tuple(fc.constant('copy'), some({ ...common, either: text, first: text, rest: fc.array(text, { maxLength: 3 }) })),
  fc.tuple(fc.constant('exec'), some({ ...common, command: fc.array(text, { maxLength: 3 }) })),
);

const switches = [
  'abbreviations',
  'singleDashLong',
  'clustering',
  'stopAtPositional',
  'hyphenValues',
  'once',
  'allowUnknown',
  'ignoreCase',
  'responseFiles',
];
const syntaxes = fc
  .tuple(
    some(Object.fromEntries(switches.map((key) => [key, fc.boolean()]))),
    fc.constantFrom(
      {},
      { shortPrefix: '/', longPrefix: '/' },
      { longPrefix: '-' },
      { shortPrefix: '+', longPrefix: '++' },
    ),
    fc.constantFrom(['='], [':'], ['=', ' '], [' ']),
  )
  .map(([keys, prefixes, separators]) => ({ ...keys, ...prefixes, separators }));

test('the words of toArgv bind to equal values, for every kind of member and every syntax', () => {
  const roundTrips = ([name, values], syntax) => {
    const settings = { syntax, env: {} };
    const first = Object.assign(bind(Root, [name], settings), values);
    const second = bind(Root, toArgv(first, { secrets: true }), settings);
    expect([second, bindingOf(second).unknown]).toEqual([first, []]);
  };
  fc.assert(fc.property(commands, syntaxes, roundTrips), runs(1500));
});
