import { atMostOne, Command, Constrain, filePath, Flag, lazy, Option, Positional } from 'argbind';
import { complete, completionScript } from 'argbind/completion';
import { folder } from '../support/folder';
import { failure, shown } from '../support/table';

class Publish {
  @Option({ choices: ['beta', 'stable'] }) channel = 'beta';
}
@Command({ name: 'pkg', completion: true, subcommands: () => [Add, Hidden, lazy({ name: 'publish' }, async () => Publish)] })
class Pkg {
  @Flag({ short: 'q' }) quiet = false;
}
@Command({ aliases: ['install'], description: 'Add a package' })
@Constrain(atMostOne('dev', 'peer'))
class Add extends Pkg {
  @Flag() dev = false;
  @Flag() peer = false;
  @Flag() lock = true;
  @Option({ short: 'o', choices: ['arm', 'x64'], delimiter: ',' }) os: string[] = [];
  @Option({ type: filePath }) log?: string;
  @Option({ complete: 'directory' }) into = '';
  @Positional({ complete: async (prefix) => [`${prefix}-one`, { value: 'left pad', description: 'Pads' }] }) names: string[] = [];
}
@Command({ hidden: true }) class Hidden extends Pkg {}

const cwd = folder({ 'a.log': '', 'app/b': '', '.dot': '' });

test.each([
  [[''], ['add', 'publish', 'help']],
  [['i'], ['install']],
  [['help', 'p'], ['publish']],
  [['nonsense', ''], []],
  [['--completion', 'z'], ['zsh']],
  [['publish', '--channel', ''], ['beta', 'stable']],
  [['publish', ''], ['--channel', '-h', '--help']],
  [['-q', 'add', '--dev', '--os=arm', '--'], ['--lock', '--os', '--log', '--into', '--no-lock', '--help']],
  [['add', '--os=a'], ['--os=arm']],
  [['add', '-qoarm,x'], ['-qoarm,x64']],
  [['add', '--dev=t'], ['--dev=true']],
  [['add', '--log', ''], ['a.log', 'app/']],
  [['add', '--into=a'], ['--into=app/']],
  [['add', 'x', 'le'], ['le-one', 'left pad']],
  [['add', '--', '--d'], ['--d-one']],
])('%j offers %j', async (words, values) => {
  expect((await complete(Pkg, words, { cwd })).map(({ value }) => value)).toEqual(values);
});

test('candidates carry their descriptions', async () => {
  expect(await complete(Pkg, ['a'])).toEqual([{ value: 'add', description: 'Add a package' }]);
});

test('--completion prints the script, for a shell that has one', () => {
  expect(shown(Pkg, '--completion zsh')).toBe(completionScript(Pkg, 'zsh'));
  expect(failure(Pkg, '--completion csh').codes).toEqual(['invalid-value']);
});

// Scripts that users have saved send exactly these words, and read exactly these answers.
test.each([
  [['1', 'bash', 'pkg add --os=a', 'a'], 'values\narm\n'],
  [['1', 'bash', 'pkg add --into ', ''], 'directories\n'],
  [['1', 'zsh', 'a'], 'values 0\n add:Add a package\n'],
  [['1', 'zsh', 'add', '--log='], 'files 6\n'],
  [['1', 'fish', 'a'], 'values\nadd\tAdd a package\n'],
  [['2', 'fish', 'a'], ''],
])('version 1 of the exchange: %j', (sent, answer) => {
  expect(shown(Pkg, ['--completion-request', ...sent])).toBe(answer);
});
