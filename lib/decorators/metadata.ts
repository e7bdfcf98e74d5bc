interface MetadataApi {
  metadata?: (...args: unknown[]) => unknown;
  getMetadata?: (...args: unknown[]) => unknown;
  getOwnMetadata?: (key: string, target: object, member: string) => unknown;
}

const reflect = Reflect as MetadataApi;

/**
 * Compiled classes drop their `design:type` in silence unless `Reflect.metadata` exists when they are defined, and
 * class-transformer's `@Type` needs `Reflect.getMetadata`. These stand-ins load reflect-metadata at the first such
 * call, so a program that has neither never pays for it.
 */
function standInFor(name: 'metadata' | 'getMetadata'): void {
  const standIn = (...args: unknown[]): unknown => {
    if (reflect[name] === standIn) require('reflect-metadata/lite');
    return reflect[name]!(...args);
  };
  if (!reflect[name]) Object.defineProperty(Reflect, name, { value: standIn, configurable: true, writable: true });
}

standInFor('metadata');
standInFor('getMetadata');

/** Where standard decorators leave their records. Compilers pass `context.metadata` only if this symbol exists. */
export const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** A member's annotation, if the compiler emitted it. */
export function designTypeOf(prototype: object, member: string): unknown {
  return reflect.getOwnMetadata?.('design:type', prototype, member);
}
