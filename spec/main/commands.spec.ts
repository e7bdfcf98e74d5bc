import { bindAsync, bindingOf, Command, Flag, lazy, Option, Positional } from 'argbind';
import { bound, failure, shown, table } from '../support/table';

@Command({ name: 'ship', version: '2.0' })
class Ship {
  @Option({ short: 'r', once: true }) region = 'north';
  @Flag({ standalone: true }) regions = false;
}
@Command({ aliases: ['up'] })
class DeployCommand extends Ship {
  @Option({ long: 'zone', choices: ['east', 'west'] }) override region = 'east';
  @Flag() force = false;
}
@Command() class KeyRing extends Ship {}
abstract class Keyed extends KeyRing {
  @Positional({ type: String }) key!: string;
}
@Command() class Drop extends Keyed {}
@Command({ hidden: true }) class Debug extends Ship {}

table('a subclass is a subcommand, to any depth', Ship, [
  ['up --force', { constructor: DeployCommand, force: true }],
  ['-r deploy key-ring drop k', { constructor: Drop, region: 'deploy', key: 'k' }],
  ['key-ring drop help -r x', { key: 'help', region: 'x' }],
  ['-r west deploy', { region: 'west' }],
  ['-r south deploy', 'invalid-value'],
  ['-r a key-ring drop k -r b', 'repeated-option'],
  ['--regions', { constructor: Ship }],
  ['debug', { constructor: Debug }],
  ['--force deploy', 'unknown-option'],
  ['--nope x deploy', 'unknown-option'],
  ['key-ring', 'missing-command'],
  ['-- deploy', 'missing-command'],
  ['keyed', 'unknown-command'],
  ['--nope=1 -r a depoly --other x y', 'unknown-option unknown-command'],
  ['help nothing', 'unknown-command'],
]);

test('an unknown command suggests the visible ones', () => {
  expect(failure(Ship, 'depoly').problems[0].suggestions).toEqual(['deploy']);
  expect(failure(Ship, 'debgu').message).not.toContain('debug');
});

test.each(['help key-ring drop', 'key-ring help drop', '--help key-ring drop', 'key-ring drop -h'])('%s is the help of that command', (argv) => {
  expect(shown(Ship, argv)).toContain('Usage: ship key-ring drop [options] <key>');
});

test('a subclass that is bound directly is the root, with the version that it inherits', () => {
  expect([bindingOf(bound(Drop, 'k')).path, shown(Drop, '-V')]).toEqual([[], '2.0\n']);
});

test('a subclass that is declared after a bind is found by the next', () => {
  @Command() class Base {}
  @Command() class Early extends Base {}
  bound(Base, 'early');
  @Command() class Late extends Base {}
  expect(bound(Base, 'late')).toBeInstanceOf(Late);
});

test('a bind builds the models of the chosen commands only', () => {
  @Command() class Base {}
  @Command() class Sound extends Base {}
  @Command() class Broken extends Base { @Flag({ short: 'xx' }) flag = false; }
  expect(bound(Base, 'sound')).toBeInstanceOf(Sound);
  expect(() => bound(Base, 'broken')).toThrow('Broken.flag');
});

test('a faulty line that only mentions a broken command gets its own problem', () => {
  @Command() class Base { @Option() note = ''; @Option({ secret: true }) token = ''; }
  @Command() class Sound extends Base {}
  @Command() class Broken extends Base { @Flag({ short: 'xx' }) flag = false; }
  expect(failure(Base, '--note broken sound --bogus').problems).toMatchObject([{ code: 'unknown-option' }]);
});

@Command({ name: 'site' }) class Site { @Option() theme = ''; }
@Command({ default: true }) class Serve extends Site { @Flag({ short: 'o' }) open = false; @Positional() root = '.'; }
@Command() class Build extends Site {}
table('the default subcommand takes over at a word or option that is not the parent\'s', Site, [
  ['', { constructor: Serve }],
  ['--theme x build', { constructor: Build }],
  ['docs', { root: 'docs' }],
  ['-o build', { open: true, root: 'build' }],
  ['-- build', { root: 'build' }],
  ['--theme -o', 'missing-value'],
]);
test('help is that of the command that was named', () => expect(shown(Site, '-o --help')).toContain('site [options] <command>'));

@Command() class View { @Positional() file = ''; }
@Command() class Recent extends View {}
table("a word that is no command goes to the command's own positionals", View, [
  ['notes', { constructor: View, file: 'notes' }],
  ['recent recent', { constructor: Recent, file: 'recent' }],
  ['', 'missing-command'],
]);

class Stash {
  @Flag({ short: 'q' }) quick = false;
}
const loads: string[] = [];
@Command({ subcommands: () => [Stash, lazy({ name: 'late', aliases: ['l'] }, async () => (loads.push('late'), Late))] })
class Vcs {
  @Flag({ short: 'q' }) quiet = false;
}
class Late extends Vcs {
  @Option() at = 0;
}

test('a listed class that does not extend its parent has its own names and instance', () => {
  const vcs = bound(Vcs, 'stash -q');
  const { command, path } = bindingOf(vcs);
  expect([vcs, command, path]).toEqual([{ quiet: false }, { quick: true }, ['stash']]);
  expect(bindingOf(command).parent).toBe(vcs);
  expect(failure(Vcs, 'stash --quiet').codes).toEqual(['unknown-option']);
});

test('a lazy command loads only when chosen, and only for a call that can wait', async () => {
  expect(shown(Vcs, '--help')).toContain('late, l');
  expect(loads).toEqual([]);
  expect(await bindAsync(Vcs, '-q l --at 3')).toEqual(Object.assign(new Late(), { quiet: true, at: 3 }));
  expect(() => bound(Vcs, 'late')).toThrow(/Vcs loads 'late' lazily: use bindAsync/);
});
