import { Command, Constrain, Flag, Nested, Option, raw, toArgv } from 'argbind';
import { Transform, Type } from 'class-transformer';
import { IsEmail, MinLength, validateSync } from 'class-validator';
import { bound, failure, table } from '../support/table';

class Cache {
  @Option() @Type(() => Number) ttl?: number;
}
@Command({ envPrefix: '' })
class Existing {
  @Option() @Type(() => Boolean) debug?: boolean;
  @Option() @Type(() => URL) site?: URL;
  @Nested() @Type(() => Cache) cache!: Cache;
  @Option() @Transform(({ value }) => value.split(';')) hosts: string[] = ['untouched'];
  @Option({ type: [Number] }) @Transform(({ value }) => value.toSorted()) ports: number[] = [];
  @Option({ type: raw }) @Transform(({ obj, key }) => new Set(obj[key])) letters?: Set<string>;
  @Flag() @Transform(({ value }) => value === 'true') legacy = false;
  @Option() @Transform(({ value }) => JSON.parse(value)) @Transform(() => 'never', { toPlainOnly: true }) data = '';
}
class Inherited extends Existing {}

table('@Type picks a strict converter, and @Transform runs on supplied values', Inherited, [
  ['', { debug: false, 'cache.ttl': 5, hosts: ['untouched'] }, { env: { DEBUG: 'false', CACHE_TTL: '5' } }],
  ['--site https://a.test', { site: new URL('https://a.test') }],
  ['--hosts a --hosts b;c --ports 2 --ports 1 --letters aba', { hosts: ['b', 'c'], ports: [1, 2], letters: new Set('ab') }],
  ['--legacy --data 1', { legacy: true, data: 1 }],
  ['', { legacy: true }, { env: { LEGACY: 'true' } }],
  ['--cache-ttl 0x1 --data {', 'invalid-value invalid-value'],
]);

test('toArgv writes the text that a transform was given', () => {
  expect(toArgv(bound(Existing, '--hosts a;b --legacy'))).toEqual(['--hosts=a;b', '--legacy']);
});

test('class-validator runs as a constraint on the class', () => {
  @Constrain((signup: object) => validateSync(signup).flatMap(({ constraints }) => Object.values(constraints ?? {})))
  class Signup {
    @Option() @IsEmail() email = '';
    @Option() @MinLength(3) name = '';
  }
  expect(bound(Signup, '--email a@example.org --name abc').name).toBe('abc');
  expect(failure(Signup, '--email a --name b').problems.map(({ message }) => message)).toEqual([expect.stringContaining('email'), expect.stringContaining('name')]);
});
