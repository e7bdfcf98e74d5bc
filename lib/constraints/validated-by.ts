import { DefinitionError } from '../problems/definition-error';
import { Check, type Constraint, type ValidationFailure, type Validator } from './constraint';

/** Each failed validator and its message, with those of the members within. A class with no validators has none. */
export function messagesIn({
  constraints = {},
  children = [],
}: ValidationFailure): [validator: string, message: string][] {
  return Object.entries(constraints)
    .filter(([validator]) => validator !== 'unknownValue')
    .concat(
      children.flatMap((child) =>
        messagesIn(child).map(([name, text]): [string, string] => [`${child.property}.${name}`, text]),
      ),
    );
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
  const judge = (value: object): string[] =>
    (value instanceof Map ? [...value.values()] : [value].flat())
      .flatMap((instance) => validator(instance).flatMap(messagesIn))
      .map(([, message]) => message);
  return new Check('whole', { validator, judge });
}
