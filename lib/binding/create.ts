import type { Class } from '../converters/value-type';
import type { Constructor, Settings } from '../model/settings';
import { atOnce } from '../model/waiting';
import { definitionError } from '../problems/definition-error';

function checked(instance: unknown, target: Class): object {
  if (typeof instance === 'object' && instance !== null) return instance;
  throw definitionError(target, { fault: 'got no instance from create', fix: 'return one for every command' });
}

export function createNow(target: Class, settings: Settings): object {
  return checked(atOnce(settings.create!(target as Constructor), target, 'is made by an async create'), target);
}

export async function createAsync(target: Class, settings: Settings): Promise<object> {
  return checked(await settings.create!(target as Constructor), target);
}
