import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder } from '../support/folder';
import { describeWith, node, project } from '../support/programs';
import { Terminal } from '../support/terminal';
import { launchers, pathWith } from '../support/transcript';

const AWKWARD = [
  'a space',
  'b:colon',
  "c'single",
  'd"double',
  'e$(touch ran)',
  'f`touch ran`',
  'g\\slash',
  'h*!&;#',
  'iné漢',
  "j'",
  'k=v',
  'l@m',
];

const program = project({
  'my-tool.cjs': `
    const { bindOrExit, Command, Flag, lazy, Option, Positional, run } = require('argbind');
    const show = () => console.log('GOT' + JSON.stringify(process.argv.slice(2)));
    class Tool { pick = ''; file = ''; folder = ''; color = 'red'; run() { show(); } }
    Option({ complete: async () => ${JSON.stringify(AWKWARD)} })(Tool.prototype, 'pick');
    Option({ complete: 'file' })(Tool.prototype, 'file');
    Option({ complete: 'directory' })(Tool.prototype, 'folder');
    Option({ choices: ['red', 'green'], description: 'Paint: it\\\\so' })(Tool.prototype, 'color');
    class Deploy extends Tool { words = []; }
    Flag()(Deploy.prototype, 'force');
    Positional({ complete: () => ['path/'] })(Deploy.prototype, 'words');
    const deploy = lazy({ name: 'deploy', description: 'Send it out' }, async () => Deploy);
    const destroy = lazy({ name: 'destroy', description: 'Take it down' }, async () => Deploy);
    Command({ completion: true, subcommandOptional: true, subcommands: () => [deploy, destroy] })(Tool);
    if (process.env.SYNC) { bindOrExit(Tool); show(); } else run(Tool);`,
});
const PATH = pathWith(launchers({ 'my-tool': join(program, 'my-tool.cjs') }));
const cwd = folder({ 'my notes.txt': '', 'src/a': '', srcfile: '' });

/** What is typed, and the words that the program then gets. */
const CASES: [string, string[]][] = [
  ['dep\t--for\t', ['deploy', '--force']],
  ['--col\tg\t', ['--color', 'green']],
  ['--color=g\tdep\t', ['--color=green', 'deploy']],
  ['--file my\t', ['--file', 'my notes.txt']],
  ['--file=my\t', ['--file=my notes.txt']],
  ['--folder sr\ta', ['--folder', 'src/a']],
  ['--folder=sr\ta', ['--folder=src/a']],
  ['deploy p\tx', ['deploy', 'path/x']],
  ...AWKWARD.map((value) => [`--pick ${value[0]}\t`, ['--pick', value]]),
  ['--pick=b:c\t', ['--pick=b:colon']],
  ['--pick k=\t', ['--pick', 'k=v']],
  ['--pick l@\t', ['--pick', 'l@m']],
  ['--pick a\\ s\t', ['--pick', 'a space']],
  ['--pick "a s\t', ['--pick', 'a space']],
  ['--pick="a s\t', ['--pick=a space']],
  ['--pick "e\t', ['--pick', 'e$(touch ran)']],
  ['--pick "h\t', ['--pick', 'h*!&;#']],
  ["--pick 'c\t", ['--pick', "c'single"]],
  ["--pick 'j\t", ['--pick', "j'"]],
  ["--pick '$(touch ran)' --col\tred", ['--pick', '$(touch ran)', '--color', 'red']],
  [`--color g deploy${'\x02'.repeat(7)}\t`, ['--color', 'green', 'deploy']],
];

// By default zsh's Tab expands the word itself before any completion is asked, which is not ours to test.
const ZSHRC = "PROMPT='> '; bindkey -e; bindkey '^I' complete-word; autoload -Uz compinit";
const BASH = 'bash --noprofile --rcfile "$HOME/rc"';
const FISH_CONFIG = {
  '.config/fish/config.fish':
    "set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo -n '> '; end",
  '.local/share/fish/generated_completions/none': '',
};

/** Each way to install a script: the shell, its command, where the script goes, and the other files at home. */
const SETUPS = [
  ['bash', BASH, 'script', { rc: "PS1='> '; source ~/script" }, CASES],
  ['zsh', 'zsh -d', 'functions/_my-tool', { '.zshrc': `${ZSHRC}; fpath=(~/functions $fpath); compinit -u -D` }, CASES],
  ['zsh', 'zsh -d', 'script', { '.zshrc': `${ZSHRC}; compinit -u -D; source ~/script` }, CASES.slice(0, 1)],
  ['fish', 'fish', '.config/fish/completions/my-tool.fish', FISH_CONFIG, CASES],
] as const;

for (const [shell, command, place, files, cases] of SETUPS) {
  describeWith(['tmux', shell], `completion in ${shell}, from ~/${place}`, () => {
    let terminal: Terminal;
    beforeAll(async () => {
      const HOME = folder(files);
      mkdirSync(dirname(join(HOME, place)), { recursive: true });
      writeFileSync(join(HOME, place), node(program, ['my-tool.cjs', '--completion', shell]).stdout);
      terminal = new Terminal(command, cwd, { PATH, HOME });
      await terminal.waitFor(/^>/);
    });
    afterAll(() => terminal.close());
    afterEach(async () => {
      terminal.type('\x05\x15\x0c');
      await terminal.waitFor(/^>$/);
    });

    test.each(cases)('%j gives %j', async (typed, words) => {
      terminal.type(`my-tool ${typed}\r`);
      const [line] = await terminal.waitFor(/(?<=^GOT|^error).*(?=\n[^]*^>$)/m);
      expect(line).toBe(JSON.stringify(words));
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    });

    test('a substitution on the line is not run by Tab', async () => {
      terminal.type('my-tool --pick $(touch ran) --file "$(touch ran)"x\t ; my-tool --col\tmark');
      await terminal.waitFor(/--color mark/);
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    });

    test('candidates are listed, with descriptions where the shell shows them', async () => {
      terminal.type(shell === 'bash' ? 'my-tool de\t\t' : 'my-tool de\t');
      const [listed] = await terminal.waitFor(/\ndeploy[^]*destroy.*/);
      expect(listed.includes('Send it out')).toBe(shell !== 'bash');
    });
  });
}

test('bindOrExit answers with the result of an async complete function too', () => {
  const { stdout, status } = node(program, ['my-tool.cjs', '--completion-request', '1', 'fish', '--pick', 'a'], {
    env: { SYNC: '1' },
  });
  expect([stdout, status]).toEqual(['values\na space\n', 0]);
});
