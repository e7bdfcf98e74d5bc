import { isThenable } from '../converters/thenable';
import type { Class } from '../converters/value-type';
import { definitionError, type DefinitionError } from '../problems/definition-error';

export function cannotWait(
  promise: PromiseLike<unknown>,
  target: Class,
  fault: string,
  member?: string,
): DefinitionError {
  // Nobody will wait for it, and its rejection must not take the process down after the error that explains it.
  promise.then(undefined, () => {});
  return definitionError(target, { member, fault, fix: 'use bindAsync or run, which can wait for it' });
}

/** The value itself, for a synchronous call. A promise is a `DefinitionError`. */
export function atOnce<Value>(value: Value | PromiseLike<Value>, target: Class, fault: string): Value {
  if (isThenable(value)) throw cannotWait(value, target, fault);
  return value as Value;
}
