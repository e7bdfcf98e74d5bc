import { describeWith, node, project } from '../support/programs';
import { Terminal } from '../support/terminal';
import { pathWith } from '../support/transcript';

const cwd = project({
  'login.cjs': `
    const argbind = require('argbind');
    class Login { run() { console.log('got', JSON.stringify(this)); } }
    argbind.Option({ type: Number, required: true, prompt: 'Room?' })(Login.prototype, 'room');
    argbind.Option({ type: String, required: true, secret: true, prompt: 'Word?' })(Login.prototype, 'word');
    if (process.argv[2] === 'run') argbind.run(Login, []);
    else argbind.bindAsync(Login, []).then((login) => login.run());`,
  'watch.sh': `before=$(stty -g); node login.cjs "$1"; code=$?
    [ "$before" = "$(stty -g)" ] && echo "exit $code, restored" || echo "exit $code, broken"; read -r _`,
});

describeWith(['tmux'], 'prompts on a real terminal', () => {
  async function answering(call, steps) {
    const terminal = new Terminal(`sh watch.sh ${call}`, cwd, { PATH: pathWith(cwd), NO_COLOR: '1' });
    try {
      for (const [shown, typed] of steps) {
        await terminal.waitFor(shown);
        terminal.type(typed);
      }
      await terminal.waitFor(/exit \d+/);
      return terminal.screen;
    } finally {
      terminal.close();
    }
  }

  test('a bad answer is asked for again, lines can be edited, and a secret is not shown', async () => {
    const screen = await answering('run', [
      [/Room\?$/, 'ten\r'],
      [/error.*\nRoom\?$/, '19\x7f2\r'],
      [/Word\?$/, 'sésamx\x7fe\r'],
    ]);
    expect(screen.split('\n')).toEqual([
      'Room? ten',
      "error: invalid value 'ten' for '--room': expected a number, such as 80 or 2.5",
      'Room? 12',
      'Word?',
      'got {"room":12,"word":"sésame"}',
      'exit 0, restored',
    ]);
  });

  test('a secret that is pasted ahead of its question is not shown either', async () => {
    expect(await answering('bindAsync', [[/Room\?$/, '1\rsesame\r']])).toBe(
      'Room? 1\nWord?\ngot {"room":1,"word":"sesame"}\nexit 0, restored',
    );
  });

  test.each(['run', 'bindAsync'])('Ctrl-C in %s ends with 130', async (call) => {
    expect(
      await answering(call, [
        [/Room\?$/, '1\r'],
        [/Word\?$/, 'ses\x03'],
      ]),
    ).toBe('Room? 1\nWord?\nexit 130, restored');
  });

  test('the end of input leaves the fields missing', async () => {
    expect(await answering('run', [[/Room\?$/, '\x04']])).toMatch(
      /'--room' is required[^]*'--word' is required[^]*exit 2, restored/,
    );
  });
});

test('with no terminal nothing is asked or read', () => {
  expect(node(cwd, ['login.cjs', 'run'], { input: '1\nsesame\n' })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.not.stringContaining('Room?'),
  });
});
