import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { folder, ROOT } from '../support/folder';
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
  'm>n',
];

const program = project({
  'my-tool.cjs': `
    const { bindOrExit, Command, Flag, lazy, Option, Positional, run } = require('argbind');
    const show = () => require('fs').writeFileSync('/dev/tty', 'GOT' + JSON.stringify(process.argv.slice(2)) + '\\n');
    class Tool { pick = ''; file = ''; folder = ''; color = 'red'; dryRun = false; run() { show(); } }
    Option({ complete: async () => ${JSON.stringify(AWKWARD)} })(Tool.prototype, 'pick');
    Option({ short: 'f', complete: 'file' })(Tool.prototype, 'file');
    Option({ short: 'd', complete: 'directory' })(Tool.prototype, 'folder');
    Option({ choices: ['red', 'green'], description: 'Paint: it\\\\so' })(Tool.prototype, 'color');
    Option({ choices: ['all', 'dns'], implicit: 'all', arity: [0, 1], negatedValue: false })(Tool.prototype, 'dryRun');
    class Deploy extends Tool { words = []; }
    Flag()(Deploy.prototype, 'force');
    Positional({ complete: () => ['path/'] })(Deploy.prototype, 'words');
    const deploy = lazy({ name: 'deploy', description: 'Send it out' }, async () => Deploy);
    const destroy = lazy({ name: 'destroy', description: 'Take it down' }, async () => Deploy);
    const syntax = { responseFiles: true, camelCase: true };
    Command({ completion: true, syntax, subcommandOptional: true, subcommands: () => [deploy, destroy] })(Tool);
    if (process.env.SYNC) { bindOrExit(Tool); show(); } else run(Tool);`,
});
// Each shell completes behind `sudo` by its name alone, so a stand-in will do.
const standIns = folder({ sudo: '#!/bin/sh\nexec "$@"\n' });
const PATH = `${standIns}:${pathWith(launchers({ 'my-tool': join(program, 'my-tool.cjs') }))}`;
const cwd = folder({ 'my notes.txt': '', 'src/a': '', srcfile: '', arguments: '', 'at:noon': '', log: '' });

/** What is typed, and the words that the program then gets. */
type Case = [string, string[]];

const behind = (start: string, cases: Case[]) => cases.map(([typed, words]): Case => [`${start} ${typed}`, words]);

const WORDS = behind('my-tool', [
  ['dep\t--for\t', ['deploy', '--force']],
  ['--col\tg\t', ['--color', 'green']],
  ['--color=g\tdep\t', ['--color=green', 'deploy']],
  ['--file my\t', ['--file', 'my notes.txt']],
  ['--file=my\t', ['--file=my notes.txt']],
  ['--folder sr\ta', ['--folder', 'src/a']],
  ['--folder=sr\ta', ['--folder=src/a']],
  ['--dry-\tdn\t', ['--dry-run', 'dns']],
  ['--dryR\tdep\t', ['--dryRun', 'deploy']],
  ['--no-d\tdep\t', ['--no-dry-run', 'deploy']],
  ['deploy p\tx', ['deploy', 'path/x']],
  ...AWKWARD.map((value): Case => [`--pick ${value[0]}\t`, ['--pick', value]]),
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
  ['-fmy\t', ['-fmy notes.txt']],
  ['-f"my n\t', ['-fmy notes.txt']],
  ['-dsr\ta', ['-dsrc/a']],
  ['-fsrc/\t', ['-fsrc/a']],
  ['--file at:\t', ['--file', 'at:noon']],
  ['--file=at:n\t', ['--file=at:noon']],
  ['@ar\t', ['@arguments']],
  ["--pick '>' --col\tred", ['--pick', '>', '--color', 'red']],
]);

/** Words that bash cuts into pieces. */
const PIECES: Case[] = [
  ['--pick b:\t', ['--pick', 'b:colon']],
  ['--pick=k=\t', ['--pick=k=v']],
  ['--color=g\t', ['--color=green']],
  ['--file=at:\t', ['--file=at:noon']],
  ['--pick l@\t', ['--pick', 'l@m']],
  ['-fmy\t', ['-fmy notes.txt']],
  ['@ar\t', ['@arguments']],
];
const BEHIND_OTHERS = [
  ...behind('sudo my-tool', PIECES),
  ...['time', 'command'].flatMap((other) => behind(`${other} my-tool`, PIECES.slice(0, 2))),
];
const AT_SEPARATOR = ['sudo', 'time', 'command'].flatMap((other) =>
  behind(`${other} my-tool`, [['--color=\tg\t', ['--color=green']]]),
);
const BEHIND_IN_BASH = behind('sudo my-tool', [
  ['--pick="a s\t', ['--pick=a space']],
  ["--pick 'b:\t", ['--pick', 'b:colon']],
  [`--color=g deploy${'\x02'.repeat(7)}\t`, ['--color=green', 'deploy']],
  ['2>/dev/null --pick b:\t', ['--pick', 'b:colon']],
]);

const IN_LONGER_LINES = ['A=1 B="x y"', 'echo a |', 'true &&', 'true;'].flatMap((start) =>
  behind(`${start} my-tool`, [['dep\t--color=g\t', ['deploy', '--color=green']]]),
);

const AFTER_REDIRECTIONS = behind('my-tool', [
  ...['2>/dev/null', '> log', '>>log', '<"my notes.txt"', '< log 2> log'].map((redirection): Case => [
    `${redirection} dep\t`,
    ['deploy'],
  ]),
  ['--color >log g\t', ['--color', 'green']],
  ['deploy>log --for\t', ['deploy', '--force']],
]);

/** What is typed, and what the line then ends with. */
const TARGETS = [
  ['> lo\t', '> log'],
  ['< ar\t', '< arguments'],
  ['--color 2>lo\t', '2>log'],
  ['deploy >>src/\t', '>>src/a'],
];

// By default zsh's Tab expands the word itself before any completion is asked, which is not ours to test.
const ZSHRC = "PROMPT='> '; bindkey -e; bindkey '^I' complete-word; autoload -Uz compinit";
const BASH = 'bash --noprofile --rcfile "$HOME/rc"';
const FISH_CONFIG = {
  '.config/fish/config.fish':
    "set fish_greeting; set fish_autosuggestion_enabled 0; function fish_prompt; echo -n '> '; end",
  '.local/share/fish/generated_completions/none': '',
};

const BASH_COMPLETION = '/usr/share/bash-completion/bash_completion';
const BASHRC = `PS1='> '; source ${BASH_COMPLETION}`;
const BASH_PLACE = '.local/share/bash-completion/completions/my-tool';
const ZSH_FILES = { '.zshrc': `${ZSHRC}; fpath=(~/functions $fpath); compinit -u -D` };

interface Setup {
  shell: string;
  command: string;
  /** Where the script goes, at home. */
  place: string;
  /** The other files at home. */
  files: Record<string, string>;
  cases: Case[];
  /** The script is the one that version 0.1 printed, which users still have. */
  isSaved?: boolean;
  needs?: string;
}

const EVERYWHERE = [...WORDS, ...IN_LONGER_LINES, ...AFTER_REDIRECTIONS];
const bash = { shell: 'bash', command: BASH, place: 'script', files: { rc: "PS1='> '; source ~/script" } };
const packaged = { ...bash, place: BASH_PLACE, files: { rc: BASHRC }, needs: BASH_COMPLETION };
const zsh = { shell: 'zsh', command: 'zsh -d', place: 'functions/_my-tool', files: ZSH_FILES };
const fish = { shell: 'fish', command: 'fish', place: '.config/fish/completions/my-tool.fish', files: FISH_CONFIG };

const SETUPS: Record<string, Setup> = {
  bash: { ...bash, cases: EVERYWHERE },
  'bash with bash-completion': {
    ...packaged,
    cases: [
      ...BEHIND_OTHERS,
      ...AT_SEPARATOR,
      ...BEHIND_IN_BASH,
      ...behind('my-tool', PIECES),
      ...IN_LONGER_LINES,
      ...AFTER_REDIRECTIONS,
    ],
  },
  'bash where a colon breaks no word': {
    ...packaged,
    files: { rc: `${BASHRC}; COMP_WORDBREAKS=\${COMP_WORDBREAKS/:}` },
    cases: [...behind('my-tool', PIECES), ...behind('sudo my-tool', PIECES)],
  },
  'bash, by a saved script': {
    ...packaged,
    isSaved: true,
    cases: [...behind('sudo my-tool', PIECES), ...AT_SEPARATOR, ...AFTER_REDIRECTIONS],
  },
  zsh: { ...zsh, cases: [...EVERYWHERE, ...BEHIND_OTHERS] },
  'zsh, by a saved script that is sourced': {
    ...zsh,
    place: 'script',
    files: { '.zshrc': `${ZSHRC}; compinit -u -D; source ~/script` },
    isSaved: true,
    cases: behind('my-tool', PIECES),
  },
  fish: { ...fish, cases: [...EVERYWHERE, ...BEHIND_OTHERS] },
  'fish, by a saved script': { ...fish, isSaved: true, cases: behind('my-tool', PIECES) },
};

function scriptOf({ shell, isSaved }: Setup): string {
  return isSaved
    ? readFileSync(join(ROOT, 'spec', 'process', 'saved-scripts', `my-tool.${shell}`), 'utf8')
    : node(program, ['my-tool.cjs', '--completion', shell]).stdout;
}

for (const [title, setup] of Object.entries(SETUPS)) {
  const { shell, command, place, files, cases, needs } = setup;
  describeWith(['tmux', shell, ...(needs ? [needs] : [])], `completion in ${title}`, () => {
    let terminal: Terminal;
    beforeAll(async () => {
      const HOME = folder(files);
      mkdirSync(dirname(join(HOME, place)), { recursive: true });
      writeFileSync(join(HOME, place), scriptOf(setup));
      terminal = new Terminal(command, cwd, { PATH, HOME });
      await terminal.waitFor(/^>/);
    });
    afterAll(() => terminal.close());
    afterEach(async () => {
      terminal.type('\x05\x15\x0c');
      await terminal.waitFor(/^>$/);
    });

    test.each(cases)('%j gives %j', async (typed, words) => {
      terminal.type(`${typed}\r`);
      const [line] = await terminal.waitFor(/(?<=^GOT|^error).*(?=\n[^]*^>$)/m);
      expect(line).toBe(JSON.stringify(words));
      expect(existsSync(join(cwd, 'ran'))).toBe(false);
    });

    test.each(TARGETS)('the target of a redirection is a file: %j', async (typed, end) => {
      terminal.type(`my-tool ${typed}mark`);
      await terminal.waitFor(/mark$/);
      expect(terminal.screen).toContain(`${end} mark`);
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
