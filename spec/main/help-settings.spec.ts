import { Type } from 'class-transformer';
import { atMostOne, Command, Constrain, describeCommand, duration, exactlyOne, exists, Flag, helpText, items, mapOf } from 'argbind';
import { Nested, Option, Positional, range, usageText } from 'argbind';
import { envTemplate, jsonSchema, manPage, markdown } from 'argbind/docs';

const PLAIN = { color: false, width: 200, helpNames: [] };

/** The rows under a heading, with one space between the columns. */
function rowsUnder(title: string, Class, settings = {}): string[] | undefined {
  const block = helpText(Class, { ...PLAIN, ...settings }).split('\n\n').find((lines) => lines.startsWith(`${title}:\n`));
  return block?.trimEnd().split('\n').slice(1).map((row) => row.trim().replace(/ +/g, ' '));
}

const everyText = async (Class) => [
  helpText(Class, PLAIN), JSON.stringify(describeCommand(Class)), JSON.stringify(await jsonSchema(Class)),
  await envTemplate(Class), await markdown(Class), await manPage(Class),
];

test.each([
  [{ negatedValue: false }, 'a', '--[no-]it <it> (default: a)'],
  [{ negatedValue: 0 }, 5, '--[no-]it <number> (default: 5; when negated: 0)'],
  [{ negatedValue: [] }, ['a'], '--[no-]it <it> (repeatable; default: a)'],
  [{ negatedValue: 'off', implicit: 'on', secret: true }, 'a', '--[no-]it[=<it>]'],
  [{ implicit: 3, arity: [0, 1] }, 1, '--it [<number>] (default: 1; without a value: 3)'],
  [{ type: mapOf(Number, { separator: ':' }) }, new Map([['a', 1]]), '--it <key:number> (repeatable; default: a:1)'],
  [{ type: mapOf(String, { implicit: null }) }, new Map([['a', null]]), '--it <key[=value]> (repeatable; default: a)'],
  [{ type: mapOf([Number]) }, new Map([['a', [1, 2]]]), '--it <key=number> (repeatable; default: a=1, a=2)'],
  [{ env: 'IT', allowEmpty: true }, '', '--it <it> (env: IT; an empty variable is a value)'],
  [{ env: ['IT', 'I_T'] }, '', '--it <it> (env: IT, I_T)'],
  [{ required: () => true }, 'a', '--it <it> (default: a)'],
  [{ defaultText: 'one per core' }, 8, '--it <number> (default: one per core)'],
  [{ defaultText: false }, 8, '--it <number>'],
  [{ config: true }, '', '--it <file>'],
  [{ complete: 'directory' }, '', '--it <dir>'],
])('the row of %j', (spec, initial, row) => {
  class Tool { @Option(spec as never) it = initial; }
  expect(rowsUnder('Options', Tool)).toEqual([row]);
});

test('a Set, a member in capitals, a dotted prefix and a path that must exist', () => {
  class Gauge { @Flag() on = false; }
  class Tool {
    @Option() tags = new Set(['a', 'b']);
    @Option() S3_ZONE = '';
    @Nested({ type: Gauge, prefix: 'gauge.' }) gauge!: Gauge;
    @Option({ env: false }) @Constrain(exists()) from = '';
  }
  Type(() => String)(Tool.prototype, 'tags');
  expect(rowsUnder('Options', Tool, { envPrefix: 'T' })).toEqual([
    '--tags <tags> (repeatable; default: a, b; env: T_TAGS)',
    expect.stringMatching(/ \(env: T_S3_ZONE\)$/),
    '--gauge.on (env: T_GAUGE_ON)',
    expect.stringMatching(/^--from <path>/),
  ]);
  expect(describeCommand(Tool).fields[0]).toMatchObject({ shape: 'list', set: true, defaultValue: ['a', 'b'] });
});

test('a value flag with no description says what it is the same as', () => {
  class Tool { @Flag({ negatable: true }) @Flag({ short: 'C', long: false, value: false }) color?: boolean; }
  expect(rowsUnder('Options', Tool)).toEqual(['--[no-]color', '-C (same as --no-color)']);
});

describe('implies', () => {
  class Tool {
    @Flag() color = true;
    @Option() jobs = 1;
    @Flag({ long: 'fast', value: 'fast', implies: { jobs: 8 } }) @Flag({ long: 'safe', value: 'safe' }) pace = '';
    @Option({ secret: true }) token = '';
    @Flag({ hidden: true }) quirk = false;
    @Option({ long: false, env: 'ZONE' }) zone = '';
    @Flag({ implies: { color: false, pace: 'safe', token: 'swordfish', quirk: true, zone: 'eu' } }) ci = false;
  }

  test('is shown as what one would type, less secrets and hidden fields', () => {
    expect(rowsUnder('Options', Tool)!.filter((row) => row.includes('implies'))).toEqual([
      '--fast (implies: --jobs=8)',
      '--ci (implies: --no-color, --safe, --token, ZONE=eu)',
    ]);
  });

  test('is data in the outline', () => {
    expect(describeCommand(Tool).fields.at(-1)!.implies.map(({ field, value }) => [field, value])).toEqual([
      ['color', ['false']], ['pace', ['safe']], ['token', undefined], ['quirk', ['true']], ['zone', ['eu']],
    ]);
  });

  test('gives no secret away', async () => expect((await everyText(Tool)).join()).not.toContain('swordfish'));
});

describe('a member with no option', () => {
  @Command({ name: 'pump', envPrefix: 'P', configFiles: ['pump.yaml'], subcommandOptional: true })
  @Constrain(exactlyOne('user', 'token'))
  class Pump {
    @Option() user = '';
    @Option({ long: false, secret: true, description: 'Opens the valve' }) token = 'swordfish';
    @Option({ long: false, key: false, type: duration, required: true }) rest!: number;
    @Option({ long: false, key: false, group: 'Tuning' }) gears = ['low'];
    @Option({ long: false, env: false }) @Constrain(range(1, 9)) bar = 2;
    @Flag({ long: false, hidden: true }) quirk = false;
  }
  @Command({ default: true, hidden: true }) class Start extends Pump { @Flag({ long: false, key: false }) prime = true; }

  test('is listed by its variable, or else by its key', () => {
    expect(['Environment', 'Tuning', 'Config keys'].map((title) => rowsUnder(title, Pump))).toEqual([
      ['P_TOKEN Opens the valve (or name a file that holds it in P_TOKEN_FILE; key: token)', 'P_REST (required; duration)', 'P_PRIME (boolean; default: true)'],
      ["P_GEARS (split at ','; default: low)"],
      ['bar (number; 1 to 9; default: 2)'],
    ]);
  });

  test('has no key to show where no config file is read', () => expect(helpText(Pump, { ...PLAIN, configFiles: [] })).not.toMatch(/key/));

  test('is named by its variable in a rule, which then demands no option', () => {
    expect(rowsUnder('Rules', Pump)).toEqual(["Give exactly one of '--user' and 'P_TOKEN'."]);
    expect(usageText(Pump, PLAIN)).toBe('Usage: pump [options] [command]');
  });

  test('is in the documents once, that of a hidden default subcommand too', async () => {
    const names = /P_[A-Z]+\b|bar\b/g;
    const all = ['P_USER', 'P_TOKEN', 'P_REST', 'P_GEARS', 'P_PRIME'];
    expect((await markdown(Pump)).match(/(?<=^\| `)(P_\w+|bar)/gm)).toEqual(['bar', ...all]);
    expect((await manPage(Pump)).match(names)).toEqual(['P_USER', 'bar', 'P_TOKEN', ...all]);
    expect((await envTemplate(Pump)).match(names)).toEqual(all);
  });

  test('gives no secret away', async () => expect((await everyText(Pump)).join()).not.toContain('swordfish'));
});

describe('a list or map of classes', () => {
  class Stop { @Option({ description: 'Where it halts' }) place = 'depot'; }
  @Constrain(atMostOne('pin', 'badge'))
  class Bus {
    @Option({ type: Number, required: true, env: 'SEATS', short: 's' }) seats!: number;
    @Option({ secret: true }) pin = 'swordfish';
    @Option({ env: false }) badge = '';
    @Flag({ hidden: true }) quirk = false;
    @Nested({ type: [Stop] }) stops!: Stop[];
  }
  @Command({ name: 'city', envPrefix: 'C', configFiles: ['city.yaml'], subcommandOptional: true })
  class City {
    @Nested({ type: [Bus] }) @Constrain(items(1)) buses = [new Bus()];
    @Nested({ type: mapOf(Stop), prefix: 'hub', group: 'Hubs' }) hubs = new Map([['north', new Stop()]]);
  }
  @Command() class Tour extends City { @Positional() guide = ''; }

  test('is listed to the leaf, with a placeholder for each index and key', () => {
    expect(['Environment', 'Hubs', 'Config keys', 'Rules'].map((title) => rowsUnder(title, City))).toEqual([
      [
        'C_BUSES_<n>_* An entry of a list; <n> counts from 0 (at least 1 item; default: 1 entry; key: buses.<n>)',
        'C_BUSES_<n>_SEATS (required; number; key: buses.<n>.seats)',
        'C_BUSES_<n>_PIN (or name a file that holds it in C_BUSES_<n>_PIN_FILE; key: buses.<n>.pin)',
        'C_BUSES_<n>_STOPS_<n2>_* An entry of a list; <n2> counts from 0 (key: buses.<n>.stops.<n2>)',
        'C_BUSES_<n>_STOPS_<n2>_PLACE Where it halts (default: depot; key: buses.<n>.stops.<n2>.place)',
      ],
      ['C_HUB_<key>_* An entry of a map; <key> is its name (default: north; key: hub.<key>)', 'C_HUB_<key>_PLACE Where it halts (default: depot; key: hub.<key>.place)'],
      ['buses.<n>.badge'],
      ["Give at most one of 'buses.<n>.pin' and 'buses.<n>.badge'."],
    ]);
  });

  test('goes by its keys where no variable reaches it', () => {
    class Town { @Nested({ type: [Stop] }) stops!: Stop[]; }
    expect(rowsUnder('Config keys', Town, { configFiles: ['a.json'] })).toEqual([
      'stops.<n> An entry of a list; <n> counts from 0', 'stops.<n>.place Where it halts (default: depot)',
    ]);
  });

  test('has its fields in the outline', () => {
    const { name, shape, optionless, entries } = describeCommand(City).fields[1]!;
    expect({ name, shape, optionless, entries }).toMatchObject({
      name: 'hubs', shape: 'map', optionless: true,
      entries: { placeholder: '<key>', initial: ['north'], fields: [{ name: 'hubs.<key>.place', env: ['C_HUB_<key>_PLACE'], keys: [['place']] }] },
    });
  });

  test('is in the reference once, though a subcommand inherits it', async () => {
    const text = await markdown(City);
    expect(['`C_BUSES_<n>_SEATS`', '`buses.<n>.badge`', 'Give at most one'].map((part) => text.split(part).length - 1)).toEqual([1, 1, 1]);
  });

  test("gives no secret away, not from the initializer's entries either", async () => {
    expect((await everyText(City)).join()).not.toContain('swordfish');
  });
});

describe('files', () => {
  const load = jest.fn();
  @Command({
    name: 'loom', expandVariables: true, envFiles: [{ path: '.env', required: true }],
    configFiles: [{ path: 'package.json', section: 'loom', searchUp: true }, { name: 'vault', load, required: true }],
  })
  class Loom {}
  @Command() class Weave extends Loom {}

  test("are listed in the program's own help", () => {
    expect(rowsUnder('Files', Loom)).toEqual([
      '.env Variables; the file must exist (${NAME} in it stands for that variable)',
      "package.json Settings, if the file exists (under the key 'loom'; the nearest one, in the working directory or above it; ${NAME} in it stands for that variable)",
      'vault Settings that the program loads itself (required)',
    ]);
    expect(rowsUnder('Files', Loom, { command: ['weave'] })).toBeUndefined();
  });

  test('are named by the documents too, and none is loaded', async () => {
    expect((await everyText(Loom)).map((text) => text.includes('vault'))).toEqual([true, true, false, false, true, true]);
    expect(load).not.toHaveBeenCalled();
  });
});
