import { stripVTControlCharacters } from 'node:util';
import { Command, Constrain, defaultMessages, describeCommand, duration, exactlyOne, Flag, helpText, mapOf } from 'argbind';
import { Option, Positional, range, run, usageText } from 'argbind';
import { invoke } from 'argbind/testing';
import { failure, recorder, shown } from '../support/table';

@Command({ name: 'brew', description: 'Make a pot of tea', version: '1.0', footer: 'Mind the steam.\nEnjoy.' })
@Constrain(exactlyOne('green', 'black'))
class Brew {
  @Option({ short: 'c', type: Number, required: true, env: 'CUPS', description: 'How many cups to fill' }) @Constrain(range(1, 8)) cups!: number;
  @Option({ type: duration, description: 'Steeping time' }) steep = 210_000;
  @Flag({ group: 'Leaves' }) green = false;
  @Flag({ group: 'Leaves' }) black = false;
  @Flag({ description: 'Warm the pot' }) warm = true;
  @Option({ type: mapOf(Number), short: 'x' }) extra = new Map<string, number>();
  @Flag({ hidden: true }) burn = false;
  @Positional({ choices: ['mug', 'cup'], description: 'What to pour into' }) vessel = 'mug';
  @Positional({ tail: true }) guests: string[] = [];
}

test('help at the usual width', () => {
  expect(helpText(Brew, { width: 80, color: false })).toBe(`Make a pot of tea

Usage: brew [options] --cups <number> (--green | --black) [vessel]
         [-- <guests...>]

Arguments:
  [vessel]          What to pour into (choices: mug, cup; default: mug)
  [-- <guests...>]

Options:
  -c, --cups <number>       How many cups to fill (required; 1 to 8; env: CUPS)
      --steep <duration>    Steeping time (default: 3m30s)
      --[no-]warm           Warm the pot (default: true)
  -x, --extra <key=number>  (repeatable)
  -h, --help                Show this help
  -V, --version             Show the version

Leaves:
      --green
      --black

Rules:
  Give exactly one of '--green' and '--black'.

Mind the steam.
Enjoy.
`);
});

test('on a narrow screen, each text goes below its name', () => {
  expect(helpText(Brew, { width: 40, color: false })).toContain('  -c, --cups <number>\n        How many cups to fill (required;\n        1 to 8; env: CUPS)\n');
});

test.each([20, 31, 47, 64])('no line is wider than %i columns, and no character is lost', (width) => {
  const description = `${'日本語の文章です。'.repeat(6)} ${'👩‍🔬'.repeat(30)} ${'e\u0301'.repeat(70)} some words`;
  class Wide { @Flag({ description }) aRatherLongNameForAFlag = false; }
  const text = helpText(Wide, { width, color: false, name: 'wide' });
  const cells = (line) => line.replaceAll('👩‍🔬', '..').replace(/[\u3000-\u9fff]/g, '..').replaceAll('\u0301', '').length;
  expect(text.split('\n').filter((line) => cells(line) > width)).toEqual([]);
  expect(text.replace(/\s/g, '')).toContain(description.replace(/\s/g, ''));
});

test.each([
  [{ isTTY: true }, {}, true],
  [{ isTTY: true }, { NO_COLOR: '1' }, false],
  [{ isTTY: true }, { TERM: 'dumb' }, false],
  [{ isTTY: true }, { FORCE_COLOR: '0' }, false],
  [{}, { FORCE_COLOR: '1' }, true],
  [{}, {}, false],
])('colour on %j with %j is %s, and adds nothing but colour', (terminal, env, isColored) => {
  const text = helpText(Brew, { stdout: recorder(terminal), env });
  expect(text.includes('\x1b[')).toBe(isColored);
  expect(stripVTControlCharacters(text)).toBe(helpText(Brew, { stdout: recorder(), env: {} }));
});

test('problems wrap on a terminal only', async () => {
  const report = async (terminal) => {
    const stderr = recorder(terminal);
    await run(Brew, '--green -c1 --steep 5', { stdout: recorder(), stderr, color: false });
    return Math.max(...stderr.text.split('\n').map((line) => line.length));
  };
  expect(await report({ isTTY: true, columns: 50 })).toBeLessThanOrEqual(50);
  expect(await report({})).toBeGreaterThan(100);
});

test('help wins over every problem, and reads no source', () => {
  const create = () => { throw new Error('help called create'); };
  expect(shown(Brew, '--nope --cups x --steep -h', { create, configFiles: ['a.json'], files: { 'a.json': '{' } })).toContain('Usage');
  expect(shown(Brew, '-help')).toContain('Usage');
});

test('a member that declares a built-in spelling owns it', () => {
  class Disk { @Flag({ short: 'h' }) human = false; }
  expect(helpText(Disk, { color: false })).toMatch(/-h, --human\n {6}--help {3}Show/);
  expect(failure(Disk, '--help', { helpNames: [] }).codes).toEqual(['unknown-option']);
});

test('a class that cannot be constructed has help without defaults', () => {
  class Injected {
    @Option({ description: 'Size' }) size = 3;
    constructor(service) { service.start(); }
  }
  expect(helpText(Injected, { color: false })).toContain('--size <size>  Size\n');
});

test('groups, sortOptions and formatHelp shape the text', () => {
  expect(helpText(Brew, { groups: ['Leaves'], color: false })).toMatch(/\]\n\nLeaves:\n {2}--green\n {2}--black\n$/);
  expect(helpText(Brew, { sortOptions: true })).toMatch(/--extra[^]*--help[^]*--steep/);
  expect(shown(Brew, '-h', { formatHelp: (outline, text) => `${outline.name}:${text.length > 0}` })).toBe('brew:true');
  expect(usageText(Brew, { name: 'tea', width: 200, color: false })).toMatch(/^Usage: tea .*\]$/);
});

test('messages can replace every word that argbind shows', async () => {
  const messages = Object.fromEntries(Object.entries(defaultMessages).map(([key, old]) => [key, typeof old === 'string' ? '¤' : () => '¤']));
  class Tiny { @Option({ short: 'n', long: false, env: 'N', deprecated: true }) @Constrain(range(1, 9)) n = 1; }
  const outputs = await Promise.all(['-h', '-n0 -nx -z 1'].map((argv) => invoke(Tiny, argv, { messages, name: 't', helpNames: ['-h'] })));
  const text = outputs.map(({ stdout, stderr }) => stdout + stderr).join('');
  expect([text.includes('¤'), text.match(/[a-z]{2,}/gi)]).toEqual([true, null]);
});

test('the outline survives JSON', () => {
  const outline = describeCommand(Brew);
  expect(JSON.parse(JSON.stringify(outline))).toEqual(outline);
  expect(outline.fields[1]).toMatchObject({ name: 'steep', kind: 'duration', default: ['3m30s'] });
  expect(outline.arguments[1]).toMatchObject({ tail: true, arity: { min: 1, max: null } });
});
