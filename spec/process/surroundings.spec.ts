import { run } from 'argbind';
import { node, project } from '../support/programs';

const cwd = project({});

describe("the process's own words and name", () => {
  const SHOW = `const { bind, describeCommand, Positional } = require('argbind');
    class Gallery { files = []; }
    Positional()(Gallery.prototype, 'files');
    console.log(describeCommand(Gallery).name, ...bind(Gallery).files);`;

  test.each([
    ['packaged', { argv: ['/opt/album/album', 'a.png'] }, {}, 'album a.png'],
    ['packaged for Windows', { argv: ['C:\\Apps\\Album.exe', 'a.png'] }, {}, 'Album a.png'],
    ['in development', { argv: ['/opt/electron', 'start.js', 'a.png'], defaultApp: true }, {}, 'start a.png'],
    ['as Node', { argv: ['/opt/album/album', 'sync.js', 'a.png'] }, { ELECTRON_RUN_AS_NODE: '1' }, 'sync a.png'],
  ])('under Electron, %s', (_, own, env, shown) => {
    const input = `process.versions.electron = '30.0.0'; Object.assign(process, ${JSON.stringify(own)}); ${SHOW}`;
    expect(node(cwd, [], { input, env }).stdout).toBe(`${shown}\n`);
  });

  test.each([[['-e', SHOW]], [[`--eval=${SHOW}`]], [['-']]])(
    "code with no file goes by its class's name: %#",
    (words) => {
      expect(node(cwd, [...words, 'a.png'], { input: SHOW }).stdout).toBe('gallery a.png\n');
    },
  );
});

test.each([
  [{}, true, true],
  [{}, false, false],
  [{ TERM: 'dumb' }, true, false],
  [{ NO_COLOR: '0' }, true, false],
  [{ NODE_DISABLE_COLORS: 'yes' }, true, false],
  [{ FORCE_COLOR: '', NO_COLOR: '', NODE_DISABLE_COLORS: '' }, true, true],
  [{ FORCE_COLOR: '2', NO_COLOR: '1' }, false, true],
  [{ FORCE_COLOR: 'true', NODE_DISABLE_COLORS: '1' }, false, true],
  [{ FORCE_COLOR: '4' }, true, false],
  [{ FORCE_COLOR: 'false' }, true, false],
])('with %j, where isTTY is %s, colour is %s', async (env, isTTY, hasColor) => {
  const write = jest.fn();
  await run(class Plain {}, ['--help'], { env, stdout: { isTTY, write }, stderr: { write } });
  expect(write.mock.calls.join('').includes('\x1b[')).toBe(hasColor);
});
