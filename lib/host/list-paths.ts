import { builtin } from './builtin';
import { kindAt, resolvePath } from './paths';

/** The paths that a shell would offer for this start. Folders end in `/`, and dot files wait for a typed dot. */
export function pathsStartingWith(start: string, cwd: string): string[] {
  const folder = start.slice(0, start.lastIndexOf('/') + 1);
  const stem = start.slice(folder.length);
  let names;
  try {
    names = builtin('fs').readdirSync(resolvePath(cwd, folder));
  } catch {
    return [];
  }
  return names
    .filter((name) => name.startsWith(stem) && (stem !== '' || !name.startsWith('.')))
    .sort()
    .map((name) => folder + name + (kindAt(resolvePath(cwd, `${folder || './'}${name}`)) === 'directory' ? '/' : ''));
}
