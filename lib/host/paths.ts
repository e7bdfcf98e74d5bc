import { builtin } from './builtin';

/** The absolute path for one that a user wrote, with `~` expanded. */
export function resolvePath(directory: string, path: string): string {
  const { resolve, sep } = builtin('path');
  const startsAtHome = path === '~' || path.startsWith('~/') || path.startsWith(`~${sep}`);
  return resolve(directory, startsAtHome ? builtin('os').homedir() + path.slice(1) : path);
}

export function directoryOf(path: string): string {
  return builtin('path').dirname(path);
}

/** What is at a path. Pipes and devices count as files, since they can be read. */
export function kindAt(path: string): 'file' | 'directory' | undefined {
  try {
    return builtin('fs').statSync(path).isDirectory() ? 'directory' : 'file';
  } catch {
    return undefined;
  }
}
