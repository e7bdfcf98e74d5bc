import { bindingOf, Command, Option } from 'argbind';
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

describe.each([{}])('with %j, a default reads back the same', (settings) => {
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
