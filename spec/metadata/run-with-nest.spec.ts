import { Inject, Injectable, Module, Scope } from '@nestjs/common';
import { ModuleRef, NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { bindingOf, Command, CommandError, DefinitionError, lazy, Nested, Option, Positional, UsageError } from 'argbind';
import { ArgbindModule, runWithNest } from 'argbind/nest';
import { recorder } from '../support/table';

let log: string[];
beforeEach(() => void (log = []));

@Injectable()
class Mailbox {
  unread = 3;
  onModuleInit() { log.push('open'); }
  async onApplicationShutdown() { await new Promise(setImmediate); log.push('close'); }
}
@Module({ providers: [Mailbox], exports: [Mailbox] })
class MailModule {}

const starter = (providers = [], imports = []) => {
  @Module({ imports: [MailModule, ...imports], providers }) class Feature {}
  @Module({ imports: [Feature] }) class App {}
  return jest.fn(() => NestFactory.createApplicationContext(App, { abortOnError: false, logger: false }));
};

async function ran(root, line, start, env = {}) {
  const [stdout, stderr] = [recorder(), recorder()];
  return { code: await runWithNest(root, start, line, { env, stdout, stderr }), stdout: stdout.text, stderr: stderr.text };
}

class Paging {
  @Option() size = 10;
}
@Command({ name: 'mail', version: '2.0.0', completion: true, envPrefix: 'MAIL' })
class Mail {
  @Nested() page!: Paging;
  @Option({ secret: true }) password = '';
}
@Command()
class Count extends Mail {
  @Option() less = 0;
  constructor(readonly mailbox: Mailbox) { super(); }
  run({ stdout }) { stdout.write(`${this.mailbox.unread - this.less} of ${this.page.size}`); }
}
@Command()
class Fail extends Mail {
  @Positional() how!: string;
  async run() {
    await new Promise(setImmediate);
    log.push('run');
    throw { usage: new UsageError('say more'), command: new CommandError(`${this.password} was refused`, 7) }[this.how] ?? new RangeError('a bug');
  }
}

describe("the command is the application's provider", () => {
  class Louder extends Count {
    run({ stdout }) { stdout.write(`${this.mailbox.unread - this.less}!`); }
  }
  const made = { useFactory: async (mailbox) => new Count(mailbox), inject: [Mailbox] };
  test.each([
    ['a class', [Count], '2 of 5'],
    ['transient', [{ provide: Count, useClass: Count, scope: Scope.TRANSIENT }], '2 of 5'],
    ['request-scoped', [{ provide: Count, useClass: Count, scope: Scope.REQUEST }], '2 of 5'],
    ['request-scoped by its service', [Count, { provide: Mailbox, useFactory: () => ({ unread: 9 }), scope: Scope.REQUEST }], '8 of 5'],
    ['a subclass', [{ provide: Count, useClass: Louder }], '2!'],
    ['an alias', [Louder, { provide: Count, useExisting: Louder }], '2!'],
    ['a factory', [{ provide: Count, ...made }], '2 of 5'],
    ['a transient factory', [{ provide: Count, ...made, scope: Scope.TRANSIENT }], '2 of 5'],
    ['a request-scoped factory', [{ provide: Count, ...made, scope: Scope.REQUEST }], '2 of 5'],
    ['a value', [{ provide: Count, useValue: new Count({ unread: 6 } as Mailbox) }], '5 of 5'],
  ])('%s', async (_kind, providers, stdout) => {
    expect(await ran(Mail, 'count --less 1', starter(providers), { MAIL_PAGE_SIZE: '5' })).toEqual({ code: 0, stdout, stderr: '' });
    expect(log).toEqual(['open', 'close']);
  });

  test('of a testing module, with its overrides', async () => {
    const builder = Test.createTestingModule({ imports: [MailModule], providers: [Count] }).overrideProvider(Mailbox).useValue({ unread: 0 });
    expect((await ran(Mail, 'count', () => builder.compile())).stdout).toBe('0 of 10');
  });
});

describe('a class that is no provider', () => {
  test('is constructed plainly if it takes nothing', async () => {
    class Noop { @Option() code = 0; run() { return this.code; } }
    expect((await ran(Noop, '--code 4', starter())).code).toBe(4);
  });

  test("is known as that though a bundler has renamed Nest's error class", async () => {
    class Noop { run() { return 4; } }
    const app = await starter()();
    const resolve = (token) => app.resolve(token).catch(({ message }) => Promise.reject(new Error(message)));
    expect((await ran(Noop, '', async () => ({ resolve, close: () => app.close() }))).code).toBe(4);
  });

  test('is else a mistake, also when it only inherits the constructor', async () => {
    class Heir extends Count {}
    await expect(ran(Mail, 'count', starter())).rejects.toThrow(DefinitionError);
    await expect(ran(Heir, '', starter([Count]))).rejects.toThrow(/^Heir .* provide it/);
    expect(log).toEqual(['open', 'close', 'open', 'close']);
  });

  test('is not confused with a provider that misses something else', async () => {
    class Curious { run() {} }
    const provider = { provide: Curious, scope: Scope.REQUEST, inject: [ModuleRef], useFactory: (ref) => ref.get(Paging) };
    await expect(ran(Curious, '', starter([provider]))).rejects.toThrow('Paging');
  });
});

test.each([['--help', 0], ['count -h', 0], ['help count', 0], ['--version', 0], ['--completion zsh', 0], ['cuont', 2], ['--page-size 1', 2]])(
  '%j is answered without the application',
  async (line, code) => {
    const start = starter([Count]);
    const result = await ran(Mail, line, start);
    expect([result.code, (code ? result.stderr : result.stdout) !== '', start.mock.calls]).toEqual([code, true, []]);
  },
);

describe('the application is closed after', () => {
  test.each([
    ['a bad value', 'count --less x', 2, "error: invalid value 'x' for '--less'", ['open', 'close']],
    ['a UsageError', 'fail usage', 2, 'error: say more', ['open', 'run', 'close']],
    ['a CommandError', 'fail command --password tin-opener', 7, '… was refused', ['open', 'run', 'close']],
  ])('%s', async (_what, line, code, text, events) => {
    expect([await ran(Mail, line, starter([Count])), log]).toEqual([{ code, stdout: '', stderr: expect.stringContaining(text) }, events]);
  });

  test('any other error', async () => {
    await expect(ran(Mail, 'fail bug', starter())).rejects.toThrow(RangeError);
    expect(log).toEqual(['open', 'run', 'close']);
  });
});

test("a problem of the application's config prints as one of the command's", async () => {
  class Server { @Option({ env: 'IMAP_HOST', required: true }) host!: string; }
  const { code, stderr } = await ran(Mail, 'count', starter([Count], [ArgbindModule.forRoot(Server, { env: {} })]));
  expect([code, stderr.split('\n')[0]]).toEqual([2, "error: 'IMAP_HOST' is required"]);
});

describe('a parent and a command that does not extend it', () => {
  @Injectable({ scope: Scope.REQUEST })
  class Session {}
  @Command({ default: true })
  class Sync {
    @Option() code = 0;
    @Inject(Session) session!: Session;
    run() { return this.session instanceof Session && this.session === (bindingOf(this).parent as Account).session ? this.code : 99; }
  }
  @Injectable()
  class Export extends Sync {}
  const load = jest.fn(async () => Export);
  @Command({ subcommands: () => [Sync, lazy({ name: 'export' }, load)] })
  class Account {
    constructor(readonly session: Session) {}
  }

  test.each([['--code 5', 0], ['export --code 5', 1]])('share one start and one request: %j', async (line, loads) => {
    const start = starter([Session, Account, Sync, Export]);
    expect([(await ran(Account, line, start)).code, start.mock.calls.length, load.mock.calls.length]).toEqual([5, 1, loads]);
  });
});
