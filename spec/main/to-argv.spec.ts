import { bindAsync, bindingOf, Command, Constrain, exactlyOne, Flag, lazy, Option, Positional, toArgv } from 'argbind';
import { bound } from '../support/table';

@Constrain(exactlyOne('disk', 'tape'))
class Backup {
  @Option({ required: true }) name = 'daily';
  @Option() disk = 0;
  @Flag() tape = false;
  @Flag() verify = true;
  @Option() skip = ['tmp'];
  @Option({ type: (text: string) => text.split('+') }) parts: string[] = [];
  @Option({ secret: true }) key = '';
  @Positional() from = '.';
  @Positional() to = 'here';
}
const needed = '--name daily --disk 0';

test.each([
  ['', []],
  ['--no-verify --skip=-x --skip=', ['--no-verify', '--skip=-x', '--skip=']],
  ['--parts a+b', ['--parts=a+b']],
  ['. there', ['.', 'there']],
  ['-- -a', ['--', '-a']],
  ['--key k', []],
])('%j is written as %j, after what is required', (argv, words) => {
  expect(toArgv(bound(Backup, `${needed} ${argv}`))).toEqual(['--name=daily', '--disk=0', ...words]);
});

test('secrets are written when asked for, and an instance need not come from a bind', () => {
  expect(toArgv(Object.assign(new Backup(), { key: 'k', tape: true }), { secrets: true })).toEqual(['--name=daily', '--tape', '--key=k']);
});

test.each([['skip', []], ['disk', NaN], ['parts', ['a+b']], ['name', undefined]])('a TypeError names %s when it is %j', (field, value) => {
  const backup = Object.assign(bound(Backup, needed), { [field]: value });
  expect(() => toArgv(backup)).toThrow(new RegExp(`'${field}' of Backup`));
});

test('the names of subcommands are written, and a parent\'s options stand before them', async () => {
  class Leaf { @Positional() words: string[] = []; }
  @Command({ subcommands: () => [lazy({ name: 'leaf' }, async () => Leaf)] })
  class Root { @Flag() quiet = false; @Option({ arity: [1, 2] }) some: string[] = []; }
  const root = await bindAsync(Root, '--some a --quiet leaf x');
  expect(toArgv(root)).toEqual(['--some=a', '--quiet', 'leaf', 'x']);
  expect(toArgv(bindingOf(root).command)).toEqual(toArgv(root));
});
