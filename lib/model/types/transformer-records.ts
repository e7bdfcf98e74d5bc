import type { Class } from '../../converters/value-type';
import type { Storage, Transform } from '../../decorators/transformer-storages';

const PLAIN_TO_CLASS = 0;

/** The class that `@Type` names, if the member has one. */
export function typeDecoratorOf(storages: readonly Storage[], target: Class, member: string): unknown {
  for (const storage of storages) {
    const found = storage.findTypeMetadata(target, member);
    if (found) return found.typeFunction?.() ?? found.reflectedType;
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
