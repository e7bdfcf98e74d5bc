import { Injectable, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { allOrNone, bind, Command, Constrain, DefinitionError, Flag, Nested, Option, Positional, UsageError } from 'argbind';
import { ArgbindModule } from 'argbind/nest';
import { recorder, settingsOf } from '../support/table';

class Database {
  @Option() url = 'memory';
}
class Peer {
  @Option() host = '';
}
@Command({ envPrefix: 'APP' })
class Config {
  @Option() port = 80;
  @Nested() database!: Database;
  @Nested() left!: Peer;
  @Nested() right!: Peer;
}

@Injectable()
class Repository {
  constructor(readonly config: Config, readonly database: Database) {}
}
@Module({ providers: [Repository, { provide: 'connection', inject: [Database], useFactory: async ({ url }) => `open ${url}` }] })
class FeatureModule {}

const appWith = (config, env = {}) => Test.createTestingModule({ imports: [ArgbindModule.forRoot(config, { env }), FeatureModule] });

test('the config and its nested classes are injected by class, also into an async factory', async () => {
  const app = await appWith(Config, { APP_PORT: '81', APP_DATABASE_URL: 'disk' }).compile();
  const { config, database } = app.get(Repository);
  expect([config.port, database, app.get('connection')]).toEqual([81, config.database, 'open disk']);
  expect(() => app.get(Peer)).toThrow('Peer');
});

test('overrideProvider replaces the nested classes too, and nothing is bound', async () => {
  const builder = appWith(Config, { APP_PORT: 'bad' }).overrideProvider(Config).useValue({ database: { url: 'fake' } });
  expect((await builder.compile()).get('connection')).toBe('open fake');
});

test('a bad setting stops the start', () => expect(appWith(Config, { APP_PORT: 'bad' }).compile()).rejects.toThrow(UsageError));

test("an instance from a command line is provided under its class and its parent command's", async () => {
  @Command() class Tool { @Nested() database!: Database; }
  @Command() class Migrate extends Tool {}
  const migrate = bind(Tool, 'migrate --database-url typed');
  const app = await Test.createTestingModule({ imports: [ArgbindModule.forRoot(migrate)] }).compile();
  expect([app.get(Migrate) === migrate, app.get(Tool) === migrate, app.get(Database).url]).toEqual([true, true, 'typed']);
});

test('overriding a nested class changes what is injected by it, and not the config', async () => {
  const app = await appWith(Config).overrideProvider(Database).useValue({ url: 'fake' }).compile();
  expect([app.get('connection'), app.get(Config).database.url]).toEqual(['open fake', 'memory']);
});

test('overriding the module changes its settings', async () => {
  const configModule = ArgbindModule.forRoot(Config, { env: { APP_PORT: 'bad' } });
  const builder = Test.createTestingModule({ imports: [configModule] });
  const app = await builder.overrideModule(configModule).useModule(ArgbindModule.forRoot(Config, { env: { APP_PORT: '1' } })).compile();
  expect(app.get(Config).port).toBe(1);
});

test('of two configs that nest one class, the first is injected, and the last is what get finds', async () => {
  @Command({ envPrefix: 'JOBS' }) class Jobs { @Nested() database!: Database; }
  const env = { APP_DATABASE_URL: 'first', JOBS_DATABASE_URL: 'last' };
  const imports = [ArgbindModule.forRoot(Config, { env }), ArgbindModule.forRoot(Jobs, { env }), FeatureModule];
  const app = await Test.createTestingModule({ imports }).compile();
  expect([app.get('connection'), app.get(Database).url]).toEqual(['open first', 'last']);
});

test("a nested class's own envPrefix does not apply, and the class of a list is not provided", async () => {
  @Command({ envPrefix: 'QUEUE' }) class Queue { @Option() depth = 1; @Option() width = 1; }
  @Command({ envPrefix: 'APP' }) class Outer { @Nested() queue!: Queue; @Nested({ type: [Peer] }) peers!: Peer[]; }
  const app = await started(Outer, { env: { QUEUE_DEPTH: '2', APP_QUEUE_WIDTH: '3', APP_PEERS_0_HOST: 'a' } });
  expect([app.get(Queue), app.get(Outer).peers]).toEqual([{ depth: 1, width: 3 }, [{ host: 'a' }]]);
  expect(() => app.get(Peer)).toThrow('Peer');
});

function started(config, settings = {}) {
  return Test.createTestingModule({ imports: [ArgbindModule.forRoot(config, settingsOf(settings))] }).compile();
}

describe('with no command line', () => {
  @Constrain(allOrNone('user', 'group'))
  @Command({ envPrefix: 'FS' })
  class Share {
    @Option({ required: true }) root!: string;
    @Option() user = '';
    @Option() group = '';
    @Flag({ deprecated: 'it is always on' }) locking = true;
  }
  class Unnamed {
    @Option({ required: true }) mountPoint!: string;
    @Positional() device!: string;
  }

  test.each([
    [Share, {}, "'FS_ROOT' is required"],
    [Share, { configFiles: ['none.yaml'], files: {} }, "'FS_ROOT' is required\n  tip: you can also set 'root' in a config file"],
    [Share, { env: { FS_ROOT: '/', FS_USER: 'www' } }, "'FS_USER' also needs 'FS_GROUP'"],
    [Unnamed, {}, "'mountPoint' is required\n'device' is required"],
  ])('a problem names no option (%#)', async (Class, settings, message) => {
    await expect(started(Class, settings)).rejects.toMatchObject({ name: 'UsageError', message });
  });

  test('warnings are printed', async () => {
    const stderr = recorder();
    await started(Share, { env: { FS_ROOT: '/', FS_LOCKING: '1' }, stderr });
    expect(stderr.text).toBe("warning: 'FS_LOCKING' is deprecated: it is always on\n");
  });

  test('a warning that may explain a problem is printed too', async () => {
    const stderr = recorder();
    await expect(started(Share, { env: { FS_ROTO: '/' }, stderr })).rejects.toThrow('FS_ROOT');
    expect(stderr.text).toContain('FS_ROTO');
  });
});

test.each([
  ['a list', [Config]],
  ['a promise', Promise.resolve(Config)],
  ['a plain object', { envFilePath: '.env' }],
  ['a plain object', Object.create(null)],
  ['a function', () => ({ port: 1 })],
  ['undefined', undefined],
])('forRoot refuses %s', (what, config) => {
  expect(() => ArgbindModule.forRoot(config)).toThrow(DefinitionError);
  expect(() => ArgbindModule.forRoot(config)).toThrow(`ArgbindModule.forRoot got ${what}:`);
});

test('hooks run once, by however many classes and modules an instance is provided', async () => {
  const hooked = [];
  class Hooked { onModuleInit() { hooked.push(this.constructor.name); } }
  class Section extends Hooked { @Option() size = 1; }
  @Command() class Root extends Hooked { @Nested() section!: Section; }
  @Command() class Leaf extends Root {}
  const leaf = bind(Root, 'leaf');
  @Module({ imports: [ArgbindModule.forRoot(leaf)] }) class Again {}
  await (await Test.createTestingModule({ imports: [ArgbindModule.forRoot(leaf), Again] }).compile()).init();
  expect(hooked.sort()).toEqual(['Leaf', 'Section']);
});

test('a config that a command extends is provided itself, since no command can be typed', async () => {
  @Command({ envPrefix: '' }) class Base { @Option() level = 1; }
  @Command() class Extended extends Base {}
  expect((await started(Base, { env: { LEVEL: '2' } })).get(Base)).toStrictEqual(Object.assign(new Base(), { level: 2 }));
});
