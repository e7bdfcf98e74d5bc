const isOrdinaryInstance = Function.prototype[Symbol.hasInstance];

/**
 * Makes `instanceof` hold for the same class in any copy of argbind. What first loads after `jest.resetModules()`
 * brings a copy of its own, and so may a plugin.
 */
export function shareIdentity(target: { readonly prototype: object }, name: string): void {
  const mark = Symbol.for(`argbind.${name}`);
  Object.defineProperty(target.prototype, mark, { value: true });
  Object.defineProperty(target, Symbol.hasInstance, {
    value(this: unknown, value: unknown) {
      if (this !== target) return isOrdinaryInstance.call(this, value);
      return typeof value === 'object' && value !== null && mark in value;
    },
  });
}
