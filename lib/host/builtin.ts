/** For Node before 20.16. Each name is a literal, since webpack warns of any other. */
const REQUIRED = {
  fs: (): typeof import('node:fs') => require('node:fs'),
  module: (): { _cache?: NodeJS.Require['cache'] } => require('node:module'),
  os: (): typeof import('node:os') => require('node:os'),
  path: (): typeof import('node:path') => require('node:path'),
  readline: (): typeof import('node:readline') => require('node:readline'),
  stream: (): typeof import('node:stream') => require('node:stream'),
  tty: (): typeof import('node:tty') => require('node:tty'),
  util: (): typeof import('node:util') => require('node:util'),
};

type Builtins = { [Name in keyof typeof REQUIRED]: ReturnType<(typeof REQUIRED)[Name]> };

/** Loads one of Node's modules on first use. `require` comes second, because it throws in an ES bundle. */
export function builtin<Name extends keyof Builtins>(name: Name): Builtins[Name] {
  return (process.getBuiltinModule?.(`node:${name}`) ?? REQUIRED[name]()) as Builtins[Name];
}

/** Node's own CommonJS modules by file, for a bundle, in which `require.cache` is missing or is the bundler's. */
export function moduleCache(): NodeJS.Require['cache'] {
  try {
    return builtin('module')._cache ?? {};
  } catch {
    // The bundle runs in a browser or a worker.
    return {};
  }
}
