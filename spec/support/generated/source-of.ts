import * as argbind from 'argbind';

const sources = new Map<unknown, string>([
  ...Object.entries(argbind).map(([name, value]) => [value, name] as const),
  ...[String, Number, Date].map((type) => [type, type.name] as const),
]);
const calls = new WeakMap<object, string>();

/** Calls one of argbind's functions, and remembers how to write that call. */
export function call(name: keyof typeof argbind, ...args: unknown[]) {
  const result = (argbind[name] as (...args: unknown[]) => object)(...args);
  calls.set(result, `${name}(${args.map(sourceOf).join(', ')})`);
  return result;
}

/** A value that is written as this text. */
export function writtenAs<T extends object>(text: string, value: T): T {
  calls.set(value, text);
  return value;
}

/** A value as source text. A function is written as it is, so it may use nothing around it. */
export function sourceOf(value: unknown): string {
  const known = sources.get(value) ?? calls.get(value as object);
  if (known) return known;
  if (value instanceof RegExp) return String(value);
  if (typeof value === 'function') return String(value).replace(/\s+/g, ' ');
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'undefined';
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`;
  if (value instanceof Map || value instanceof Set) return `new ${value.constructor.name}(${sourceOf([...value])})`;
  const keyOf = (key: string) => (/^\w+$/.test(key) ? key : JSON.stringify(key));
  const pairs = Object.entries(value).map(([key, item]) => `${keyOf(key)}: ${sourceOf(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}
