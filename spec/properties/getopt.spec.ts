import { spawnSync } from 'node:child_process';
import { bindingOf, Flag, Option, Positional, splitCommandLine, tryBind } from 'argbind';
import fc from 'fast-check';
import { describeWith } from '../support/programs';
import { runs, textOf } from '../support/seeded';

/** Each run starts a process. */
const MOST_RUNS = 4000;
const LONGS = ['all', 'alloc', 'almost', 'bar', 'base', 'c-one', 'cab'];
const LETTERS = ['a', 'b', 'c', 'x'];
const COLONS = { flag: '', value: ':', optional: '::' };

const declarations = fc.uniqueArray(
  fc.record({
    long: fc.constantFrom(...LONGS),
    short: fc.option(fc.constantFrom(...LETTERS), { nil: undefined }),
    kind: fc.constantFrom(...Object.keys(COLONS)),
  }),
  { minLength: 2, comparator: (one, other) => one.long === other.long || (!!one.short && one.short === other.short) },
);

/** Mostly words that name the declared options, so that many lines are accepted. */
function linesFor(declared) {
  const long = fc
    .tuple(fc.constantFrom(...declared.map(({ long }) => long)), fc.integer({ min: 2, max: 7 }))
    .map(([name, length]) => name.slice(0, length));
  const letters = textOf([...declared.flatMap(({ short }) => short ?? []), 'a'], 3);
  const word = fc.oneof(
    fc
      .tuple(fc.constantFrom('--', '--', '-'), long, fc.constantFrom('', '', '', '=v', '='))
      .map((parts) => parts.join('')),
    letters.map((cluster) => `-${cluster}`),
    fc.constantFrom('w', 'two words', '', '--', '--a', '-z'),
  );
  return fc.tuple(fc.constant(declared), fc.array(word, { maxLength: 5 }));
}

function byArgbind(declared, words, syntax) {
  class Tool {
    rest = [];
  }
  for (const { long, short, kind } of declared) {
    // A `value` flag takes no `=word`, and has no negation, as in getopt.
    const decorator =
      kind === 'flag'
        ? Flag({ long, short, value: 1 })
        : Option({ long, short, type: String, implicit: kind === 'optional' ? '' : undefined });
    decorator(Tool.prototype, long);
  }
  Positional()(Tool.prototype, 'rest');
  const result = tryBind(Tool, words, {
    helpNames: [],
    syntax: { abbreviations: true, hyphenValues: true, ...syntax },
  });
  if (result.status !== 'bound') return 'refused';
  const options = bindingOf(result.value).entries.filter(({ spelling }) => spelling);
  return { options: options.map(({ field, texts }) => [field, texts[0] ?? '']), rest: result.value.rest };
}

function byGetopt(declared, words, flags, lead) {
  const shorts = lead + declared.map(({ short, kind }) => (short ? short + COLONS[kind] : '')).join('');
  const longs = declared.map(({ long, kind }) => long + COLONS[kind]).join();
  const { status, stdout } = spawnSync('getopt', [...flags, '-o', shorts, '-l', longs, '--', ...words], {
    encoding: 'utf8',
    env: { PATH: process.env.PATH },
  });
  if (status !== 0) return 'refused';
  const rest = splitCommandLine(stdout);
  const options = [];
  for (let word; (word = rest.shift()) !== '--';) {
    const { long, kind } = declared.find((one) => word === `--${one.long}` || word === `-${one.short}`);
    options.push([long, kind === 'flag' ? '' : rest.shift()]);
  }
  return { options, rest };
}

const isUtilLinux = spawnSync('getopt', ['--test']).status === 4;

describeWith([isUtilLinux ? 'getopt' : 'util-linux getopt'], 'agreement with util-linux getopt', () => {
  test.each([
    ['getopt', {}, [], ''],
    ['getopt -a', { singleDashLong: true }, ['-a'], ''],
    ['a leading +', { stopAtPositional: true }, [], '+'],
  ])('%s', (_, syntax, flags, lead) => {
    const outcomes = { refused: 0, accepted: 0 };
    const agrees = ([declared, words]) => {
      // `-n=value` is a difference that the design intends.
      fc.pre(
        !words.some(
          (word) =>
            /^-[^-].*=/.test(word) && (!syntax.singleDashLong || declared.some(({ short }) => short === word[1])),
        ),
      );
      const expected = byGetopt(declared, words, flags, lead);
      outcomes[expected === 'refused' ? 'refused' : 'accepted']++;
      expect(byArgbind(declared, words, syntax)).toEqual(expected);
    };
    fc.assert(fc.property(declarations.chain(linesFor), agrees), runs(400, MOST_RUNS));
    expect(Math.min(outcomes.refused, outcomes.accepted)).toBeGreaterThan(50);
  });
});

describeWith(['sh'], 'agreement with sh', () => {
  test('splitCommandLine', () => {
    const agrees = (text) => {
      const { status, stdout } = spawnSync('sh', ['-c', `printf '%s\\0' first ${text}`], { encoding: 'utf8' });
      if (status !== 0) expect(() => splitCommandLine(text)).toThrow('never closed');
      else expect(splitCommandLine(text)).toEqual(stdout.split('\0').slice(1, -1));
    };
    // A line break is only ever quoted or escaped here: a free one would end the shell's command.
    const text = textOf(['a', 'é', ' ', '\t', '"', "'", '\\', '\\\\', '""', "'b c'", '"d\\"e"', '-', '='], 10);
    fc.assert(
      fc.property(
        fc
          .tuple(fc.constantFrom('', 'a\\\nb ', '"a\\\nb\nc\\$\\`" ', "'a\\\nb' "), text)
          .map((parts) => parts.join('')),
        agrees,
      ),
      runs(400, MOST_RUNS),
    );
  });
});
