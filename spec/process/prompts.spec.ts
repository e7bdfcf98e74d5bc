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

  test('Ctrl-Z does nothing where no shell controls jobs', async () => {
    expect(
      await answering('run', [
        [/Room\?$/, '1\x1a2\r'],
        [/Word\?$/, 'sesame\r'],
      ]),
    ).toBe('Room? 12\nWord?\ngot {"room":12,"word":"sesame"}\nexit 0, restored');
  });

  test('the end of input leaves the fields missing', async () => {
    expect(await answering('run', [[/Room\?$/, '\x04']])).toMatch(
      /'--room' is required[^]*'--word' is required[^]*exit 2, restored/,
    );
  });
});

const SHELLS = { bash: 'bash --noprofile --norc', zsh: 'zsh -f' };

for (const [shell, command] of Object.entries(SHELLS)) {
  describeWith(['tmux', shell], `a prompt that is suspended in ${shell}`, () => {
    let terminal: Terminal;
    beforeEach(async () => {
      terminal = new Terminal(command, cwd, { PATH: pathWith(cwd), HOME: cwd });
      await step("PS1='> '\r", /^>$/m);
    });
    afterEach(() => terminal.close());

    async function step(typed: string, shown: RegExp) {
      terminal.type(typed);
      await terminal.waitFor(shown);
    }
    const STOPPED = /(Stopped|suspended).*\n+>$/;

    test.each(['node login.cjs run', 'node login.cjs bindAsync', "sh -c 'node login.cjs run; exit'"])(
      'goes on after fg, and the secret stays hidden: %s',
      async (line) => {
        await step(`${line}\r`, /Room\?$/);
        await step('1\x1a', STOPPED);
        await step('fg\r', /\nRoom\? 1$/);
        await step('2\r', /Word\?$/);
        await step('ses\x1a', STOPPED);
        await step('fg\r', /\nWord\?$/);
        await step('ame\r', /got .*\n>$/);
        expect(terminal.screen).toMatch(/\nWord\?\ngot {"room":12,"word":"sesame"}\n>$/);
      },
    );

    test('goes on after bg and then fg', async () => {
      await step('node login.cjs run\r', /Room\?$/);
      await step('1\r', /Word\?$/);
      await step('\x1a', STOPPED);
      await step('bg; sleep 1; fg\r', /\nWord\?$/);
      await step('sesame\r', /got .*\n>$/);
      expect(terminal.screen).toMatch(/\nWord\?\ngot {"room":1,"word":"sesame"}\n>$/);
    });

    test('hides the secret after a stop that came from elsewhere', async () => {
      await step(`sh -c 'echo "pid $$"; exec node login.cjs run'\r`, /Room\?$/);
      await step('1\r', /Word\?$/);
      process.kill(Number(/pid (\d+)/.exec(terminal.screen)![1]), 'SIGSTOP');
      await terminal.waitFor(STOPPED);
      await step('fg\r', /\nWord\?$/);
      await step('sesame\r', /got .*\n>$/);
      expect(terminal.screen).toMatch(/\nWord\?\ngot {"room":1,"word":"sesame"}\n>$/);
    });
  });
}

test('with no terminal nothing is asked or read', () => {
  expect(node(cwd, ['login.cjs', 'run'], { input: '1\nsesame\n' })).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.not.stringContaining('Room?'),
  });
});
