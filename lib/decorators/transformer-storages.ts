import type { Class } from '../converters/value-type';
import { moduleCache } from '../host/builtin';
import { processWide } from '../host/process-wide';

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

/** With no package name, because Deno, Bun and npm's aliases each name the folder in their own way. */
const STORAGE_FILE = /[\\/](?:cjs|esm5|esm2015)[\\/]storage\.js$/;

/** class-transformer keeps its records in module state, so every copy that the program may have used must be found. */
const storages = processWide('storages', new Set<Storage>());
let hasSearchedBundle = false;

function note(exported: StorageModule): void {
  const storage = exported?.defaultMetadataStorage;
  if (typeof storage?.findTransformMetadatas === 'function') storages.add(storage);
}

const loadBuilds = (): typeof import('../host/transformer-builds.feature') => require('#transformer-builds');

/** A literal `require` reaches a copy that no cache shows. */
function noteRequired(isBundled: boolean): void {
  const isCached = (main: unknown): boolean => Object.values(moduleCache()).some((cached) => cached?.exports === main);
  for (const build of loadBuilds().requireBuilds((main) => isBundled && !isCached(main))) note(build as StorageModule);
}

/**
 * Remembers the copies that are loaded now, since the module cache may be emptied before a class's first bind. A copy
 * is in that cache only if the program uses it, so other programs load nothing.
 */
export function noteStorages(): void {
  const isBundled = !module.filename;
  const cache = isBundled ? moduleCache() : require.cache;
  for (const file of Object.keys(cache)) {
    if (file.endsWith('storage.js') && STORAGE_FILE.test(file)) note(cache[file]?.exports);
  }
  // A cache that lacks this very module is not the one in use, as within `jest.isolateModules`.
  if (isBundled ? !hasSearchedBundle : cache[module.filename] !== module) noteRequired(isBundled);
  hasSearchedBundle = isBundled;
}

/** The records of each copy of class-transformer that has been seen. */
export function findStorages(): Storage[] {
  noteStorages();
  return [...storages];
}
