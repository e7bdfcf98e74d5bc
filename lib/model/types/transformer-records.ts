// What class-transformer's own decorators have recorded about a member.
import type { Class } from '../../converters/value-type';
import type { Storage } from '../../decorators/transformer-storages';
import { definitionError } from '../../problems/definition-error';
import type { Transform } from '../model';

const PLAIN_TO_CLASS = 0;

/** The class that `@Type` names, if the member has one. No value has been read yet, so `object` is empty. */
export function typeDecoratorOf(
  storages: readonly Storage[],
  target: Class,
  member: string,
  instance?: object,
): unknown {
  for (const storage of storages) {
    const found = storage.findTypeMetadata(target, member);
    if (!found) continue;
    const typeFunction: ((help: object) => unknown) | undefined = found.typeFunction;
    const newObject: object = instance ?? Object.create(target.prototype);
    try {
      return typeFunction?.({ newObject, object: {}, property: member }) ?? found.reflectedType;
    } catch (thrown) {
      const fix = 'give one class whatever the values are, since it is asked before any is read';
      throw definitionError(target, { member, fault: `has a @Type whose function threw (${String(thrown)})`, fix });
    }
  }
  return undefined;
}

/** Those that `plainToInstance` would run when given no options. */
export function transformsOf(storages: readonly Storage[], target: Class, member: string): Transform[] {
  return storages
    .flatMap((storage) => storage.findTransformMetadatas(target, member, PLAIN_TO_CLASS))
    .filter(({ options }) => !options?.groups?.length)
    .map(
      ({ transformFn }) =>
        (value, key, obj) =>
          transformFn({ value, key, obj, type: PLAIN_TO_CLASS, options: {} }),
    );
}
