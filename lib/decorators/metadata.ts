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
function standInForReflectMetadata(): void {
  for (const name of ['metadata', 'getMetadata'] as const) {
    if (reflect[name]) continue;
    const standIn = (...args: unknown[]): unknown => {
      if (reflect[name] === standIn) require('reflect-metadata');
      return reflect[name]!(...args);
    };
    Object.defineProperty(Reflect, name, { value: standIn, configurable: true, writable: true });
  }
}

standInForReflectMetadata();

/** Where standard decorators leave their records. Compilers pass `context.metadata` only if this symbol exists. */
export const METADATA: symbol = ((Symbol as { metadata?: symbol }).metadata ??= Symbol.for('Symbol.metadata'));

/** A member's annotation, if the compiler emitted it. */
export function designTypeOf(prototype: object, member: string): unknown {
  return reflect.getOwnMetadata?.('design:type', prototype, member);
}
