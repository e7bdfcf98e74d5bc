import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { SearchArgs } from './args';

function fitsGlob(name: string, glob: string): boolean {
  const source = glob
    .replace(/[$()+.\\^{|}]/g, '\\$&')
    .replaceAll('*', '.*')
    .replaceAll('?', '.');
  return new RegExp(`^${source}$`).test(name);
}

/** The files to search at a path. Links met on the way are not followed, so no walk can go round in a circle. */
export function* filesAt(path: string, args: SearchArgs): Generator<string> {
  if (path === '-') {
    yield path;
  } else if (args.recursive && statSync(path).isDirectory()) {
    const entries = readdirSync(path, { withFileTypes: true }).filter((entry) => entry.isFile() || entry.isDirectory());
    for (const name of entries.map((entry) => entry.name).sort()) yield* filesAt(join(path, name), args);
  } else if (args.include.length === 0 || args.include.some((glob) => fitsGlob(basename(path), glob))) {
    yield path;
  }
}
