// A program that reaches every part of the package, and throws if any gives a wrong result.
import {
  bind,
  bindingOf,
  Command,
  Constrain,
  duration,
  Flag,
  lazy,
  Nested,
  Option,
  Positional,
  range,
  toArgv,
  tryBind,
  UsageError,
} from 'argbind';
import { complete } from 'argbind/completion';
import { markdown } from 'argbind/docs';
import { ArgbindModule } from 'argbind/nest';
import { invoke } from 'argbind/testing';

export function same(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected))
    throw new Error(`${JSON.stringify(actual)} is not ${JSON.stringify(expected)}`);
}

class Database {
  @Option() host = '';
  @Option() user = '';
}

@Command({
  name: 'tool',
  envPrefix: 'TOOL',
  envFiles: ['settings.env'],
  configFiles: ['settings.json', 'settings.yaml', 'settings.toml'],
})
class Tool {
  @Flag({ short: 'v', count: true }) verbose = 0;
  @Option({ type: duration }) wait = 0;
  @Nested({ type: Database }) db!: Database;
}

@Command({ name: 'serve', description: '配る' })
class Serve extends Tool {
  @Option({ short: 'p', prompt: 'Port?' }) @Constrain(range(1, 999)) port = 80;
  @Option({ choices: ['fast', 'safe'] }) mode: 'fast' | 'safe' = 'safe';
  @Positional({ type: [String] }) roots!: string[];
  calls: string[] = [];

  @Option() note(text: string): void {
    this.calls.push(text);
  }

  run(): number {
    return this.port;
  }
}

@Command({ name: 'more', subcommands: () => [lazy({ name: 'db' }, async () => Database)] })
class More extends Tool {}

export async function check(): Promise<void> {
  const serve = bind(Tool, '-vv serve -p7 --note n a b', { env: {} });
  if (!(serve instanceof Serve)) throw new Error('serve was not chosen');
  const { verbose, wait, db, port, mode, roots, calls } = serve;
  same(
    [verbose, wait, db.host, db.user, port, mode, roots, calls],
    [2, 5000, 'yaml', 'toml', 7, 'fast', ['a', 'b'], ['n']],
  );
  same(bindingOf(serve).explain().includes('settings.yaml:2'), true);
  same(toArgv(serve).slice(0, 2), ['serve', '--verbose=2']);

  const failed = tryBind(Tool, 'serve -p0 --mdoe', { env: {} });
  same(failed.status === 'failed' && failed.error instanceof UsageError && failed.problems.map(({ code }) => code), [
    'constraint-failed',
    'unknown-option',
    'missing-required',
  ]);
  same((await invoke(Tool, '--help')).stdout.includes('serve  配る'), true);
  same((await invoke(Tool, 'serve a', { answers: ['9'] })).exitCode, 9);
  same(await complete(More, ['db', '--u']), [{ value: '--user' }]);
  same((await markdown(Tool)).includes('## tool more db'), true);
  same(ArgbindModule.forRoot(Tool).exports.length, 2);

  // To other code, what the package puts on `Reflect` is reflect-metadata itself.
  const reflect = Reflect as unknown as Record<string, (...words: unknown[]) => unknown>;
  reflect.defineMetadata('role', 'admin', Tool);
  same(reflect.getMetadata('role', Serve), 'admin');
}
