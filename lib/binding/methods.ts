import type { Origin } from '../model/origin';
import { HelpRequested } from '../problems/help-requested';
import { UsageError } from '../problems/usage-error';
import { wordFinding } from '../problems/wording';
import type { Attempt } from './attempt';
import { wordingOf } from './error-of';
import type { Filling } from './filling';
import type { Supply } from './supply';

/** Calls the method that a supply is for. A flag's gets nothing, and is not called for a variable that says no. */
export function callMethod({ instances }: Filling, { field, value }: Supply): unknown {
  const instance = instances[field.holder.slot]!;
  const method = instance[field.member] as (...args: unknown[]) => unknown;
  if (field.options.some(({ role }) => role === 'value')) return method.call(instance, value);
  return value ? method.call(instance) : undefined;
}

/** A `UsageError` that the program threw, worded and made safe like any other. */
export function asOwnError(attempt: Attempt, error: UsageError, field?: string, origin?: Origin): UsageError {
  const wording = wordingOf(attempt);
  const place = { field, position: origin?.position, source: origin?.source };
  const problems = error.problems.map((problem) =>
    problem.code === 'rejected'
      ? { ...problem, ...wordFinding({ code: 'rejected', facts: { message: problem.message }, ...place }, wording) }
      : { ...problem, message: wording.conceal(problem.message) },
  );
  const message = problems.map((problem) => problem.message).join('\n');
  // A subclass keeps its identity, unless its text had to change.
  return error.constructor !== UsageError && message === error.message ? error : new UsageError(message, problems);
}

/** Ends the bind with what a method threw, if that is one of the two things that it may throw. */
export function stopFor(attempt: Attempt, thrown: unknown, { field, origin }: Supply): void {
  if (thrown instanceof UsageError) attempt.stop = asOwnError(attempt, thrown, field.name, origin);
  else if (thrown instanceof HelpRequested) attempt.stop = thrown;
  else throw thrown;
}

export function callMethods(attempt: Attempt): void {
  for (const filling of attempt.fillings) {
    if (!filling.calls) continue;
    for (const call of filling.calls) {
      try {
        callMethod(filling, call);
      } catch (thrown) {
        return stopFor(attempt, thrown, call);
      }
    }
  }
}
