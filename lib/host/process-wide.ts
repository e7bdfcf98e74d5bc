/** The number changes with the shape of what is stored, so that unlike releases keep apart. */
const STORE = Symbol.for('argbind.store.1');

const store = ((globalThis as { [STORE]?: Record<string, unknown> })[STORE] ??= {});

/** One value for every copy of argbind, so that what loads after `jest.resetModules()` knows the classes before it. */
export function processWide<Value>(name: string, first: Value): Value {
  return (store[name] ??= first) as Value;
}
