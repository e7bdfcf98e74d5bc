import { isThenable } from '../converters/thenable';
import type { Class } from '../converters/value-type';
import { definitionError } from '../problems/definition-error';

/** What in a class has to be waited for, in the words of the `DefinitionError` that a synchronous call gives. */
export interface Delay {
  readonly target: Class;
  readonly member?: string;
  readonly fault: string;
}

interface Wait {
  readonly promise: PromiseLike<unknown>;
  readonly delay: Delay | undefined;
}

/** Work that is written once for both kinds of call. It yields each promise, and gets back what that settles to. */
export interface Steps<Result> extends Iterator<Wait, Result, never> {
  [Symbol.iterator](): Steps<Result>;
}

class Ready<Result> implements Steps<Result> {
  readonly done = true;

  constructor(readonly value: Result) {}

  [Symbol.iterator](): this {
    return this;
  }

  next(): this {
    return this;
  }
}

/** Steps with nothing to wait for, at a fraction of a generator's cost. */
export function ready<Result>(result: Result): Steps<Result> {
  return new Ready(result);
}

/** The value, once it is there. With no `delay`, a synchronous call goes on without it, and gets `undefined`. */
export function awaited<Value>(value: Value | PromiseLike<Value>, delay: Delay): Steps<Value>;
export function awaited<Value>(value: Value | PromiseLike<Value>): Steps<Value | undefined>;
export function* awaited(value: unknown, delay?: Delay): Steps<unknown> {
  return isThenable(value) ? yield { promise: value, delay } : value;
}

/** Does the steps without waiting. Throws a `DefinitionError` at a promise that they cannot do without. */
export function performNow<Result>(steps: Steps<Result>): Result {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    const { promise, delay } = step.value;
    if (!delay) continue;
    // Nobody will wait for it, and its rejection must not take the process down after the error that explains it.
    promise.then(undefined, () => {});
    throw definitionError(delay.target, { ...delay, fix: 'use bindAsync or run, which can wait for it' });
  }
}

/** Does the steps, waiting where they ask. The result is a promise only if they did. */
export function perform<Result>(steps: Steps<Result>, step = steps.next()): Result | Promise<Result> {
  if (step.done) return step.value;
  return Promise.resolve(step.value.promise).then(
    (value) => perform(steps, steps.next(value as never)),
    (error) => perform(steps, steps.throw!(error)),
  );
}
