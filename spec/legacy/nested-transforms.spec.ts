import { inspect } from 'node:util';
import { bindingOf, Constrain, mapOf, Nested, Option, validatedBy } from 'argbind';
import { instanceToInstance, Transform } from 'class-transformer';
import { Max, Min, validateSync } from 'class-validator';
import { bound, failure, table } from '../support/table';

const yaml = (text) => ({ configFiles: ['c.yaml'], files: { 'c.yaml': text } });

class Disk {
  @Option() @Min(1) size = 1;
  @Option({ secret: true }) key = '';
}
const resized = (by) => (disk) => Object.assign(new Disk(), disk, { size: disk.size + by });

class Host {
  @Option() name = 'h';
  @Nested({ type: Disk }) @Transform(({ value }) => `${value.size} GB`) disk!: unknown;
}
class Rack {
  @Nested({ type: Host }) @Transform(({ value }) => `${value.name} with ${value.disk}`) host!: unknown;
  @Nested({ type: Disk }) @Transform(({ obj, key }) => obj[key]) written!: unknown;
  @Nested({ type: Disk }) @Transform(({ value }) => Number(value.key)) numbered!: unknown;
  @Nested({ type: [Host] }) @Transform(({ value }) => value.map(({ disk }) => disk).join()) hosts!: unknown;
  @Nested({ type: mapOf(Disk) }) @Transform(({ value }) => [...value.keys()]) names!: unknown;
}

table('a transform on a nested member runs innermost first, if something in it was supplied', Rack, [
  ['', { host: { name: 'h', disk: { size: 1, key: '' } }, hosts: [] }],
  ['--host-disk-size 4', { host: 'h with 4 GB' }],
  ['--written-size 04', { written: { size: '04' } }],
  ['', { hosts: '2 GB,3 GB', names: ['a', 'b'] }, yaml('hosts: [{disk: {size: 2}}, {disk: {size: 3}}]\nnames: {a: {}, b: {}}')],
  ['--numbered-key x', 'invalid-value'],
]);

test('it does not run over a bad or missing field', () => {
  const spy = jest.fn();
  class Login {
    @Option({ required: true }) user = '';
    @Option() tries = 1;
  }
  class Outer {
    @Nested({ type: Login }) @Transform(spy) one!: Login;
    @Nested({ type: [Login] }) @Transform(spy) many!: Login[];
  }
  expect(failure(Outer, '--one-user u --one-tries x', yaml('many: [{user: u}, {tries: 2}]')).codes).toEqual(['invalid-value', 'missing-required']);
  expect(spy).not.toHaveBeenCalled();
});

test('what it throws is a problem of the member, with no secret in it', () => {
  class Vault {
    @Nested({ type: Disk }) @Transform(({ value }) => { throw new Error(`${value.key} is revoked`); }) disk!: Disk;
  }
  expect(failure(Vault, '--disk-key tin-opener').problems).toMatchObject([
    { code: 'invalid-value', field: 'disk', index: 0, message: "invalid value for 'disk': … is revoked" },
  ]);
});

describe('a copy of the same class takes the place of the original', () => {
  class Shelf {
    @Nested({ type: Disk }) disk!: Disk;
  }
  @Constrain(validatedBy(validateSync))
  class Copied {
    @Nested({ type: Disk }) @Transform(({ value }) => resized(-1)(value)) one!: Disk;
    @Nested({ type: [Disk] }) @Transform(({ value }) => value.map(resized(1))) many!: Disk[];
    @Nested({ type: [Disk] }) @Transform(({ value }) => value.toReversed()) turned!: Disk[];
    @Nested({ type: Shelf }) @Transform(({ value }) => ((value = instanceToInstance(value)), value.disk.size--, value)) deep!: Shelf;
  }

  test('for validators', () => {
    const { problems } = failure(Copied, '--one-size 1 --deep-disk-size 1', yaml('many: [{size: 0}, {size: -1}]\nturned: [{size: 0}, {size: 1}]'));
    expect(problems.map(({ field }) => field)).toEqual(['one.size', 'deep.disk.size', 'many.1.size', 'turned.0.size']);
  });

  test('for explain() and for hiding secrets', () => {
    const copied = bound(Copied, '--one-size 3 --one-key tin-opener --deep-disk-size 3 --deep-disk-key tin-opener', yaml('many: [{size: 6, key: tin-opener}]'));
    expect(bindingOf(copied).explain()).toMatch(/^many\.0\.size +7 /m);
    expect(copied.many[0].key).toBe('tin-opener');
    expect(inspect(copied, { depth: 5 })).not.toContain('tin-opener');
  });
});

test('an instance of another class is validated too', () => {
  class Bytes {
    @Max(2048) count;
    constructor({ size }) { this.count = size * 1024; }
  }
  @Constrain(validatedBy(validateSync))
  class Converted {
    @Nested({ type: Disk }) @Transform(({ value }) => new Bytes(value)) disk!: unknown;
  }
  expect(bound(Converted, '--disk-size 2').disk).toEqual({ count: 2048 });
  expect(failure(Converted, '--disk-size 3').message).toBe("invalid value for 'disk': count must not be greater than 2048");
});

test('secrets stay hidden in plain copies of entries', () => {
  class Filtered {
    @Nested({ type: [Disk] }) @Transform(({ value }) => value.slice(1).map((disk) => ({ ...disk }))) disks!: Disk[];
  }
  expect(inspect(bound(Filtered, '', yaml('disks: [{}, {key: tin-opener}]')).disks)).toBe('[ { size: 1, key: [secret] } ]');
});
