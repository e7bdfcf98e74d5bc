import { spawnSync } from 'node:child_process';
import { mkdirSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from './folder';

/** `describe`, or where one of these programs or files is missing, a skipped one that says so. */
export function describeWith(programs: string[], title: string, body: () => void) {
  const missing = programs.filter(
    (name) => spawnSync('sh', ['-c', 'command -v "$0" || test -e "$0"', name]).status !== 0,
  );
  if (missing.length === 0) return describe(title, body);
  process.stderr.write(`skipped: ${title} (needs ${missing.join(', ')})\n`);
  describe.skip(title, body);
}

/** A folder with these files, in which `require('argbind')` finds the built package. */
export function project(files: Record<string, string | Uint8Array>): string {
  const root = folder(files);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(ROOT, join(root, 'node_modules', 'argbind'));
  return root;
}

export function node(cwd: string, words: string[], options = {}) {
  return spawnSync(process.execPath, words, { cwd, encoding: 'utf8', maxBuffer: 2 ** 26, ...options });
}
