import { Injectable, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { bind, Command, Nested, Option, UsageError } from 'argbind';
import { ArgbindModule } from 'argbind/nest';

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
