// class-transformer's decorators exist only in the legacy dialect.
import { bind, Option } from 'argbind';
import { Transform, Type } from 'class-transformer';
import { check, same } from './program.js';

class Transformed {
  @Option() @Type(() => Boolean) on?: boolean;
  @Option() @Transform(({ value }) => value.split('+')) parts: string[] = [];
}

const { on, parts } = bind(Transformed, '--on false --parts a+b');
same([on, parts], [false, ['a', 'b']]);

export const checked = check().then(() => console.log('ok'));
