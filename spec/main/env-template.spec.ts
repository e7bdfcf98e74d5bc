import { bindingOf, Command, mapOf, Nested, Option } from 'argbind';
import { envTemplate } from 'argbind/docs';
import { bound } from '../support/table';

const uncommented = (template: string) => template.replace(/^# (?=A_\w+=)/gm, '');

/** Binds from the template with its defaults switched on. */
async function readBack(spec: object, initial: unknown, settings = {}) {
  @Command({ envPrefix: 'A', envFiles: ['.env'], ...settings })
  class App { @Option(spec as never) value = initial; }
  const template = await envTemplate(App);
  const app = bound(App, [], { files: { '.env': uncommented(template) } });
  return { template, value: app.value, isSet: bindingOf(app).isSet('value'), warnings: bindingOf(app).warnings };
}

describe.each([{}, { expandVariables: true }])('with %j, a default reads back the same', (settings) => {
  test.each(['C:\\new\\rows\\', '\\\\server\\news', "D:\\it's\\new", '${A_VALUE} $${B} $C', "it's ${UNSET}", ' a # b ', 'two\nlines "quoted"'])('%j', async (text) => {
    expect(await readBack({}, text, settings)).toMatchObject({ value: text, isSet: true, warnings: [] });
  });
});

test.each([
  [{}, 'C:\nnot a path'],
  [{}, 'bell\x07'],
  [{ delimiter: ';' }, ['a;b']],
])('a default that no line can hold is only described: %j %j', async (spec, initial) => {
  expect(await readBack(spec, initial)).toMatchObject({ template: expect.stringMatching(/default: .*\n# A_VALUE=\n/), isSet: false });
});

test.each([
  [{}, ['a,b', ' c']],
  [{ type: mapOf(Number, { separator: ':' }) }, new Map([['a=b', 1], ['c', 2]])],
  [{ type: mapOf(Number) }, new Map([['a=b', 1]])],
  [{ type: mapOf(Number, { implicit: 1 }) }, new Map([['a', 1], ['b', 2]])],
  [{ type: mapOf([Number]) }, new Map([['a', [1, 2]]])],
  [{ type: mapOf([Number]) }, new Map([['a', [1]], ['b', []]])],
  [{ allowEmpty: true }, ''],
  [{ long: false }, 3],
])('a default of another shape reads back the same: %j %p', async (spec, initial) => {
  expect(await readBack(spec, initial)).toMatchObject({ value: initial, isSet: true });
});

test.each([
  [{ type: String, negatedValue: false }, false, 'false'],
  [{}, Infinity, 'Infinity'],
  [{ defaultText: 'one per core' }, 8, 'one per core'],
])('a default that the variable would not give is only described: %j %p', async (spec, initial, shown) => {
  expect(await readBack(spec, initial)).toMatchObject({ template: expect.stringContaining(`default: ${shown})\n# A_VALUE=\n`), isSet: false });
});

test.each([
  [{ required: true }, 'A_VALUE='],
  [{ required: true, allowEmpty: true }, '# A_VALUE='],
  [{ required: () => true }, '# A_VALUE=a'],
])('with %j the line is %j', async (spec, line) => {
  class App { @Option(spec as never) value = 'a'; }
  expect((await envTemplate(App, { envPrefix: 'A' })).split('\n').at(-2)).toBe(line);
});

describe('the variables of entries', () => {
  class Tap { @Option() flow = 1; }
  class Room {
    @Option({ type: String, required: true }) name!: string;
    @Nested({ type: [Tap] }) taps!: Tap[];
  }
  @Command({ name: 'house', envPrefix: 'A', envFiles: ['.env'] })
  class House {
    @Nested({ type: [Room] }) rooms!: Room[];
    @Nested({ type: mapOf(Tap) }) outside = new Map([['yard', new Tap()]]);
  }
  const houseFrom = (text: string) => bound(House, [], { files: { '.env': text } });

  test('are those of a first one, and change nothing until they get a value', async () => {
    const template = await envTemplate(House);
    expect(template.match(/A_\w+=.*/g)).toEqual(['A_ROOMS_0_NAME=', 'A_ROOMS_0_TAPS_0_FLOW=', 'A_OUTSIDE_KEY_FLOW=']);
    expect(houseFrom(uncommented(template))).toEqual(houseFrom(''));
  });

  test('reach their fields once they do', async () => {
    const house = houseFrom(uncommented(await envTemplate(House)).replace(/=$/gm, '=7').replace('_KEY_', '_YARD_'));
    expect([house.rooms, house.outside.get('yard')]).toEqual([[{ name: '7', taps: [{ flow: 7 }] }], { flow: 7 }]);
  });
});
