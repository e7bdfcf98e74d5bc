import type { Fits } from './constant';
import type { Has, IsNarrow, Member } from './member';

type PlainFlagAdvice<Value> = boolean extends Value
  ? never
  : [NonNullable<Value>] extends [number]
    ? 'a flag on a number needs count: true or a value'
    : 'a flag is a boolean: add a value, or use @Option';

type CounterAdvice<Value> = [number, IsNarrow<Value>] extends [Value, false] ? never : 'a counter must be a number';

/** What is wrong with what a flag stores; `never` if nothing is. */
export type FlagAdvice<M extends Member, Count, Value> = unknown extends M['value']
  ? never
  : M['isMethod'] extends true
    ? undefined extends M['value']
      ? never
      : 'the method of a flag gets nothing: use @Option, or drop the parameter'
    : [Value] extends [never]
      ? Has<Count> extends true
        ? CounterAdvice<M['value']>
        : PlainFlagAdvice<M['value']>
      : Fits<Value, M['value']> extends true
        ? never
        : 'the value does not fit the member';
