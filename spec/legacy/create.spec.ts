import { bind, bindAsync, Command, Constrain, Nested, Option, range, tryBind, UsageError } from 'argbind';
import { invoke } from 'argbind/testing';
import { Transform } from 'class-transformer';

class Window {
  @Option() days = 7;
}
@Command({ name: 'backup' })
class Backup {
  @Option({ type: Number }) @Constrain(range(1, 9)) level: number;
  @Nested({ type: Window }) @Transform(({ value }) => ({ days: value.days * 2 })) keep!: Window;

  constructor(policy: { level: number }) {
    this.level = policy.level;
  }
}
@Command()
class Prune extends Backup {
  run() {
    return this.level;
  }
}

const codesOf = ({ problems }: UsageError) => problems.map(({ code }) => code).join(' ');

test.each([
  ['', 'missing-command'],
  ['--keep-days 3 prnue', 'unknown-command'],
  ['--level 0 --keep-days 3', 'constraint-failed missing-command'],
  ['--level x prnue', 'invalid-value unknown-command'],
])('create is not called for %j, whose problems are all reported', async (line, codes) => {
  const settings = { env: {}, create: jest.fn() };
  expect(await bindAsync(Backup, line, settings).catch(codesOf)).toBe(codes);
  expect(() => bind(Backup, line, settings)).toThrow(UsageError);
  expect((await invoke(Backup, line, settings)).exitCode).toBe(2);
  expect(settings.create).not.toHaveBeenCalled();
});

test('tryBind calls it all the same, for partial', () => {
  const result = tryBind(Backup, '--level 4 prnue', { env: {}, create: (Class) => new Class({ level: 1 }) });
  expect(result).toMatchObject({ status: 'failed', partial: { level: 4 } });
});

test('a UsageError that it throws prints as any other, and another error goes on', async () => {
  const throwing = (error) => invoke(Backup, 'prune', { create: () => Promise.reject(error) });
  expect(await throwing(new UsageError('no policy is set'))).toMatchObject({ exitCode: 2, stderr: expect.stringMatching(/^error: no policy is set\n/) });
  await expect(throwing(new RangeError('broken'))).rejects.toThrow(RangeError);
});
