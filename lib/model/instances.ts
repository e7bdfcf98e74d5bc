import type { Class } from '../converters/value-type';
import { definitionError } from '../problems/definition-error';
import { loadAdvice } from './advice';
import type { Field, Holder, Model } from './model';

/** A command's instance and its nested ones, by each holder's slot. */
export type Instances = readonly Record<string, unknown>[];

export function construct(target: Class): object {
  return new (target as new () => object)();
}

/** Finds the nested instances, and makes those that no initializer gave. */
export function instancesOf({ holders }: Model, instance: object): Instances {
  const instances = [instance as Record<string, unknown>];
  for (let slot = 1; slot < holders.length; slot++) {
    const { parent, member, target } = holders[slot]!;
    const nested = (instances[parent!.slot]![member] ??= construct(target));
    if ((Array.isArray(nested) || nested instanceof Map || nested instanceof Set) && !(nested instanceof target))
      throw definitionError(parent!.target, { member, ...loadAdvice().entriesAdvice(nested, target) });
    instances.push(nested as Record<string, unknown>);
  }
  return instances;
}

/** What stands in a holder's place now, below a command's instance. It makes nothing that is missing. */
export function instanceAt(command: unknown, { parent, member }: Holder): Record<string, unknown> | undefined {
  return (parent ? instanceAt(command, parent)?.[member] : command) as Record<string, unknown> | undefined;
}

/** The value that a field has now. A method has none. */
export function valueIn(instances: Instances, field: Field): unknown {
  return field.isMethod ? undefined : instances[field.holder.slot]![field.member];
}
