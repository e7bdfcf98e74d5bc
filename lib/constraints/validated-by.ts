import { DefinitionError } from '../problems/definition-error';
import { Check, type Constraint, type ValidationFailure, type Validator } from './constraint';

/** One validator that failed, on a member or on something within its value. */
export interface Failed {
  /** The way from the member to that, such as `['0', 'port']`. */
  readonly path: readonly string[];
  readonly validator: string;
  readonly message: string;
}

/** Each validator that failed on a member and within it. That a class has no validators is no failure. */
export function failedIn({ constraints = {}, children = [] }: ValidationFailure, path: readonly string[]): Failed[] {
  return Object.entries(constraints)
    .filter(([validator]) => validator !== 'unknownValue')
    .map(([validator, message]): Failed => ({ path, validator, message }))
    .concat(children.flatMap((child) => failedIn(child, [...path, child.property])));
}

/** The same for a value that is an instance, or a list or map of them. */
export function failedWithin(value: unknown, validator: Validator, isDone?: (instance: object) => boolean): Failed[] {
  const isMany = (Array.isArray(value) || value instanceof Map) && !isDone?.(value);
  return (isMany ? [...value.entries()] : [['', value]]).flatMap(([key, instance]) =>
    typeof instance !== 'object' || instance === null || isDone?.(instance)
      ? []
      : validator(instance).flatMap((failure) => failedIn(failure, [...(isMany ? [key] : []), failure.property])),
  );
}

/** A message names its own member, but not what holds that. */
export function reasonFor({ path, message }: Failed): string {
  return path.length > 1 ? `${path.join('.')}: ${message}` : message;
}

/**
 * A constraint for a class that runs class-validator on the instance and on every nested one. Each failure is a
 * problem of its field, and names the option, variable or key that gave the value.
 * @param validator `validateSync`, or a function that calls it with options.
 * @throws DefinitionError if it is no function.
 * @example \@Constrain(validatedBy(validateSync)) class Config { \@Option() \@IsEmail() from = 'me@example.org'; }
 */
export function validatedBy(validator: Validator): Constraint<object> {
  if (typeof validator !== 'function') throw new DefinitionError('validatedBy() needs a function: pass validateSync');
  return new Check('whole', { validator, judge: (value) => failedWithin(value, validator).map(reasonFor) });
}
