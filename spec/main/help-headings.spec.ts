import { atMostOne, Command, Constrain, describeCommand, Flag, helpText, lazy, Nested, Option, Positional, usageText } from 'argbind';
import { manPage, markdown } from 'argbind/docs';
import { invoke } from 'argbind/testing';

const PLAIN = { color: false, width: 120 };

/** The first long name or word of each row, by heading. */
function rowsByHeading(Class, settings = {}) {
  const lists = helpText(Class, { ...PLAIN, ...settings }).trimEnd().split('\n\n').map((block) => block.split('\n'));
  const name = (row) => /--[\w-]+|[[<]\w+[\]>]|^ +\w{2,}/.exec(row)![0].trim();
  return lists.filter(([title]) => title.endsWith(':')).map(([title, ...rows]) => `${title} ${rows.map(name).join(' ')}`);
}

describe('global options', () => {
  class Radio { @Option() band = 'fm'; }
  abstract class Logged { @Flag() trace = false; }
  @Command({ name: 'boat', subcommands: () => [Sail, Paint] })
  class Boat extends Logged {
    @Option() crew = 2;
    @Option() speed = 1;
    @Option({ group: 'Safety' }) vests = 2;
    @Nested({ type: Radio }) radio!: Radio;
  }
  abstract class Moves extends Boat { @Option() course = 0; }
  @Command() class Sail extends Moves {
    @Option({ description: 'In knots' }) speed = 5;
    crew = 3;
  }
  @Command() class Tack extends Sail { @Flag() now = false; }
  @Command() class Paint extends Logged { @Option() shade = ''; }

  test.each([
    ['those that come from a command above, last', ['sail'], ['Commands: tack help', 'Options: --speed --course --help', 'Safety: --vests', 'Global options: --trace --crew --radio-band']],
    ['from any command above', ['sail', 'tack'], ['Options: --now --help', 'Safety: --vests', 'Global options: --trace --crew --speed --radio-band --course']],
    ['none from a base class that is only shared', ['paint'], ['Options: --trace --shade --help']],
  ])('are %s', (_, command, expected) => expect(rowsByHeading(Boat, { command })).toEqual(expected));

  test('a subclass that is bound directly has none', () => expect(helpText(Tack, PLAIN)).not.toContain('Global'));

  test('the outline marks them, and leaves their group as it was stated', () => {
    const { options } = describeCommand(Boat, { command: ['sail'] });
    expect(options.filter(({ global }) => global).map(({ field, group }) => [field, group])).toEqual([
      ['trace', undefined], ['crew', undefined], ['vests', 'Safety'], ['radio.band', undefined],
    ]);
  });
});

test('a group or section that is named as a built-in heading joins it', async () => {
  @Command({ name: 'mix', examples: ['mix --one'], sections: [{ title: 'Examples', text: 'There are more online.' }, { title: 'Environment', text: 'TERM is read too.' }] })
  class Mix {
    @Flag({ group: 'Options' }) one = false;
    @Flag({ env: 'TWO' }) two = false;
  }
  const text = helpText(Mix, PLAIN);
  expect(text).toMatch(/\nOptions:\n +--one\n +--two.*\n +-h, --help/);
  expect(text).toContain('Examples:\n  mix --one\n\n  There are more online.\n');
  expect((await markdown(Mix)).match(/^## .*/gm)).toEqual(['## Options', '## Examples', '## Environment', '## Exit status']);
  expect((await manPage(Mix)).match(/^\.SH "E.*/gm)).toEqual(['.SH "ENVIRONMENT"', '.SH "EXIT STATUS"', '.SH "EXAMPLES"']);
});

describe('a default subcommand', () => {
  function program(spec = {}) {
    @Command({ name: 'oven' }) class Oven { @Option({ description: 'Which oven' }) unit = 1; }
    @Command({ default: true, ...spec }) @Constrain(atMostOne('fan', 'grill'))
    class Bake extends Oven {
      @Option({ type: Number, required: true }) heat!: number;
      @Flag() fan = false;
      @Flag({ group: 'Top heat' }) grill = false;
      @Flag({ hidden: true }) burn = false;
      @Positional() dish = 'bread';
    }
    @Command() class Clean extends Oven { @Flag() deep = false; }
    return Oven;
  }

  test("has its members in its parent's help, and a usage line without its name", () => {
    expect(rowsByHeading(program())).toEqual([
      'Commands: bake clean help', 'Arguments: [dish]', 'Options: --unit --help', "Options of 'bake': --heat --fan", 'Top heat: --grill', 'Rules: Give',
    ]);
    expect(usageText(program(), PLAIN)).toBe('Usage: oven [options] --heat <number> [--fan | --grill] [dish]\n       oven [options] <command>');
  });

  test('is not named if it is hidden, in the documents either', async () => {
    const Oven = program({ hidden: true });
    for (const text of [helpText(Oven, PLAIN), await markdown(Oven), await manPage(Oven)]) {
      expect(text).toContain('heat');
      expect(text).not.toContain('bake');
    }
  });

  test('has its own row for an option that it declares otherwise', () => {
    @Command({ name: 'a' }) class Top { @Option() heat = 1; @Option() time = 1; }
    @Command({ default: true }) class Hot extends Top { @Option({ choices: [8, 9] }) heat = 9; @Option() time = 1; }
    expect(rowsByHeading(Top).slice(1)).toEqual(['Options: --heat --time --help', "Options of 'hot': --heat"]);
  });

  test('may have a default subcommand of its own', () => {
    @Command({ name: 'a' }) class Top {}
    @Command({ default: true }) class Middle extends Top { @Flag() mid = false; }
    @Command({ default: true }) class Bottom extends Middle { @Flag() low = false; }
    expect(rowsByHeading(Top).slice(2)).toEqual(["Options of 'middle': --mid", "Options of 'bottom': --low"]);
    expect(usageText(Top, PLAIN)).toBe('Usage: a [options] [command]');
  });
});

test('a missing command is answered with the list of commands', async () => {
  const unloaded = lazy({ name: 'weed', description: 'Pull weeds' }, () => { throw new Error('loaded'); });
  @Command({ description: 'Put seeds in', aliases: ['s'], group: 'Spring' }) class Sow {}
  @Command({ hidden: true }) class Salt {}
  @Command({ name: 'plot', subcommands: () => [unloaded, Sow, Salt] }) class Plot {}
  expect((await invoke(Plot, [])).stderr.replace(/^[^]*?\n\n/, '')).toBe(`Usage: plot [options] <command>

Commands:
  weed  Pull weeds
  help  Show the help of a command

Spring:
  sow, s  Put seeds in

Run 'plot --help' for more.
`);
});
