import { homedir } from 'node:os';
import { join, sep } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { Command, describeCommand, filePath, Flag, helpText, Option, UsageError } from 'argbind';
import { envTemplate, jsonSchema, manPage, markdown } from 'argbind/docs';
import { invoke } from 'argbind/testing';

const PLAIN = { color: false, width: 200, name: 'tool' };

/** The lines of a description, wrapped at 20 columns. */
function wrapped(description: string, color = false): string[] {
  @Command({ description }) class Tool {}
  return helpText(Tool, { name: 't', width: 20, color }).split('\n\n')[0]!.split('\n');
}

test.each([
  ['see https://example.org/a-long/path, then go on', ['see', 'https://example.org/a-long/path,', 'then go on']],
  ['in D:\\Some\\Folder\\Far\\Below it', ['in', 'D:\\Some\\Folder\\Far\\Below', 'it']],
  ['置き場所は、/home/利用者/書類/設定/一覧。次へ', ['置き場所は、', '/home/利用者/書類/設定/一覧。', '次へ']],
  ['a'.repeat(25), ['a'.repeat(20), 'a'.repeat(5)]],
])('only a word with no slash is ever cut: %s', (text, lines) => expect(wrapped(text)).toEqual(lines));

test('an example keeps its own lines, and only its description wraps', () => {
  @Command({ examples: [{ command: 'tool --first 1 --second 2 \\\n  --third 3', description: 'Does all three things at once' }] })
  class Tool {}
  expect(helpText(Tool, { ...PLAIN, width: 24 })).toContain('  tool --first 1 --second 2 \\\n    --third 3\n      Does all three\n');
});

test('a long path is shown whole as a default', () => {
  class Tool { @Option() from = '/deep'.repeat(60); }
  expect(helpText(Tool, PLAIN)).toContain('/deep'.repeat(60));
});

describe("the author's colours", () => {
  test.each([
    ['take no width', '\x1b[32mfive words fit\x1b[39m a row', ['\x1b[32mfive words fit\x1b[39m a row']],
    ['end with a line and start again', 'a \x1b[4;38;5;9mlong underlined phrase\x1b[0m b', ['a \x1b[4;38;5;9mlong underlined\x1b[0m', '\x1b[4m\x1b[38;5;9mphrase\x1b[0m b']],
    ['are closed if the author forgot', '\x1b[41malarm', ['\x1b[41malarm\x1b[0m']],
    ['do not let other codes through', '\x1b[1mx\x1b[22m\x1b[2K', ['\x1b[1mx\x1b[22m\\x1b[2K']],
  ])('%s', (_, text, lines) => expect(wrapped(text, true)).toEqual(lines));

  const blue = (text: string) => `\x1b[34m${text}\x1b[39m`;
  @Command({
    name: 'dye', envPrefix: 'DYE', description: blue('Tints'), usage: `dye ${blue('[all of it]')} more words to wrap here`,
    examples: [blue('dye -x')], sections: [{ title: blue('Care'), text: blue('Rinse') }], messages: { options: blue('Switches') },
  })
  class Dye {
    @Option({ placeholder: blue('hue'), description: blue('Which one '.repeat(9)), group: blue('Looks') }) tint = '';
    @Flag() fast = false;
    run() { throw new UsageError(blue('typed')); }
  }

  test.each([30, 80])('change no layout at %i columns', (width) => {
    const [colored, plain] = [true, false].map((color) => helpText(Dye, { width, color }));
    expect(colored).toContain(blue('hue'));
    expect(stripVTControlCharacters(colored)).toBe(plain);
    expect(plain).not.toContain('[3');
  });

  test.each([manPage, markdown, envTemplate, jsonSchema])('are dropped by %p', async (write) => {
    const text = JSON.stringify(await write(Dye));
    expect(text).toContain('Which one');
    expect(text).not.toMatch(/3[49]m/i);
  });

  test('are not taken from a problem or a default, which may hold any text', async () => {
    class Data { @Option() mark = blue('x'); }
    expect((await invoke(Dye, [], { color: true })).stderr).toContain('\\x1b[34mtyped');
    expect(helpText(Data, { color: true })).toContain('\\x1b[34mx');
  });
});

test('a placeholder does not say a long name again', () => {
  class Tool {
    @Option() host = '';
    @Option() cacheDir = '';
    @Option() volumesFrom = '';
    @Option() internationalization = '';
    @Option({ short: 'o', long: false }) outputFile = '';
    @Option({ placeholder: 'as-it-was-stated' }) asItWasStated = '';
  }
  expect(describeCommand(Tool).options.map(({ synopsis }) => synopsis)).toEqual([
    '--host <host>', '--cache-dir <dir>', '--volumes-from <value>', '--internationalization <value>', '-o <output-file>',
    '--as-it-was-stated <as-it-was-stated>', '--help',
  ]);
});

test('a note says what a bare option means, unless that is just true', () => {
  class Tool {
    @Option({ implicit: 'all' }) show = '';
    @Option({ type: Boolean, implicit: true }) dry?: boolean;
  }
  expect(describeCommand(Tool).options.map(({ notes }) => notes)).toEqual([['without a value: all'], [], []]);
});

describe('the home folder', () => {
  const home = homedir();
  @Command({ name: 'nook', envPrefix: 'N', configFiles: [join(home, '.nookrc')] })
  class Nook {
    @Option({ type: filePath }) cache = join(home, 'cache');
    @Option() store = `sqlite:${join(home, 'db')}`;
  }

  test.each([helpText, markdown, envTemplate, jsonSchema, manPage])('is not in the text of %p', async (write) => {
    const text = JSON.stringify(await write(Nook));
    expect(text).toMatch(/(~|\(ti)[/\\e]+cache/);
    expect(text).not.toContain(home);
  });

  test('is written as a value only where a tilde reads back', async () => {
    expect((await envTemplate(Nook)).match(/^# N_.*/gm)).toEqual([expect.stringContaining(`~${sep}cache`), '# N_STORE=']);
    expect((await jsonSchema(Nook)).properties).not.toHaveProperty('store.default');
  });

  test.each([`${home}-other`, `${sep}backup${home}`])('is not found in %s', (path) => {
    class Tool { @Option() place = path; }
    expect(helpText(Tool, PLAIN)).toContain(path);
  });
});
