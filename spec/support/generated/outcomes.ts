// What became of a bind, in forms that can be compared.
import { bindingOf, tryBind, type Problem } from 'argbind';
import { pathIn } from './case';
import { classesOf } from './classes';
import type { Trial } from './for-cases';

/** The instances of the chosen commands, the root's first. */
export function instancesOf(first: object): object[] {
  const instances = [bindingOf(first).command];
  for (let parent; (parent = bindingOf(instances[0]).parent);) instances.unshift(parent);
  return instances;
}

/** Without classes, which differ each time that a program is made. */
function plain(value: unknown): unknown {
  if (value instanceof Map || value instanceof Set) return { [value.constructor.name]: plain([...value]) };
  if (typeof value !== 'object' || value === null) return value;
  return Array.isArray(value)
    ? value.map(plain)
    : Object.fromEntries(Object.entries(value).map(([key, one]) => [key, plain(one)]));
}

export const valuesOf = (first: object) => ({ path: bindingOf(first).path, values: plain(instancesOf(first)) });

export const valueAt = (instance: object, field: string) =>
  field.split('.').reduce((outer, step) => (outer instanceof Map ? outer.get(step) : outer?.[step]), instance);

/** Binds a case. `first` is what did bind, if there are problems too. */
export function outcomeOf(trial: Trial, Root = classesOf(trial.root)) {
  const result = tryBind<object>(Root, trial.argv, trial.call);
  const first = result.status === 'bound' ? result.value : result.status === 'failed' ? result.partial : undefined;
  const problems: readonly Problem[] = result.status === 'failed' ? result.problems : [];
  const meant = pathIn(trial)
    .slice(1)
    .map(({ spec }) => spec.name);
  const isOnPath = !!first && String(bindingOf(first).path) === String(meant);
  return { Root, result, first, problems, isOnPath, isBound: result.status === 'bound' };
}
