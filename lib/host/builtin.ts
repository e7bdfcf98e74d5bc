interface Builtins {
  fs: typeof import('node:fs');
  module: { _cache?: NodeJS.Require['cache'] };
  os: typeof import('node:os');
  path: typeof import('node:path');
  readline: typeof import('node:readline');
  stream: typeof import('node:stream');
  util: typeof import('node:util');
}

/** Loads one of Node's modules on first use. `require` is only for Node before 20.16: it throws in an ES bundle. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  const id = `node:${name}`;
  return (process.getBuiltinModule ? process.getBuiltinModule(id) : module.require(id)) as Builtins[Name];
}

/** Node's CommonJS modules by file, for an ES bundle, which has no `require.cache`. */
export function moduleCache(): NodeJS.Require['cache'] {
  return typeof process === 'object' && 'getBuiltinModule' in process ? (builtin('module')._cache ?? {}) : {};
}
