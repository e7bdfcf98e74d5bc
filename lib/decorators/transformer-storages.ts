import type { Class } from '../converters/value-type';
import { moduleCache } from '../host/builtin';

/** One `@Transform`, given the value, its member's name and the values supplied beside it. */
export type Transform = (value: unknown, key: string, siblings: object) => unknown;

export interface Storage {
  findTypeMetadata(
    target: Class,
    member: string,
  ): { typeFunction?: () => unknown; reflectedType?: unknown } | undefined;
  findTransformMetadatas(
    target: Class,
    member: string,
    direction: number,
  ): { transformFn(params: object): unknown; options?: { groups?: readonly string[] } }[];
}

type StorageModule = { defaultMetadataStorage?: Storage } | undefined;

const STORAGE_FILE = /class-transformer[\\/](?:cjs|esm5|esm2015)[\\/]storage\.js$/;

/** In a bundle there is no module cache to look in, but a literal `require` finds whichever copy was linked. */
function bundledModules(): StorageModule[] {
  const found = [];
  try {
    found.push(require('class-transformer/cjs/storage.js'));
    found.push(require('class-transformer/esm5/storage.js'));
  } catch {
    // It is not installed, or was left out of the bundle.
  }
  return found;
}

/**
 * class-transformer keeps its records in module state, so the program's own copy must be found. Its storage is in
 * the module cache only if the program has loaded it, which makes the search free for those that have not.
 */
export function findStorages(): Storage[] {
  const cache = require.cache ?? moduleCache();
  const files = Object.keys(cache).filter((file) => file.endsWith('storage.js') && STORAGE_FILE.test(file));
  if (files.length === 0 && module.filename) return [];
  const modules: StorageModule[] = files.length > 0 ? files.map((file) => cache[file]?.exports) : bundledModules();
  return [...new Set(modules.flatMap((found) => found?.defaultMetadataStorage ?? []))];
}
