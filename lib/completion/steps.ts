import { isThenable } from '../converters/thenable';

/** Work that yields each value that may be a promise, and gets it back settled. */
export type Steps<Result> = Generator<unknown, Result, never>;

/** Runs the steps at once if nothing in them is async, so that the synchronous calls can complete too. */
export function perform<Result>(steps: Steps<Result>, first?: unknown): Result | Promise<Result> {
  for (let step = steps.next(first as never); ; step = steps.next(step.value as never)) {
    if (step.done) return step.value;
    if (isThenable(step.value)) return Promise.resolve(step.value).then((value) => perform(steps, value));
  }
}
