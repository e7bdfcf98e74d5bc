import { execFileSync } from 'node:child_process';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function npm(cwd, ...words) {
  return execFileSync('npm', [...words, '--no-audit', '--no-fund', '--loglevel=error'], { cwd, encoding: 'utf8' });
}

/** Installs the package in a folder, from a tarball or a git URL. */
export function install(folder, from) {
  if (!existsSync(join(folder, 'package.json'))) writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  npm(folder, 'install', '--prefer-offline', from);
}

/** Builds and packs the package, and installs the tarball in a folder as a user would. Returns the tarball's path. */
export function installPacked(folder) {
  const tarball = join(folder, npm(ROOT, 'pack', '--pack-destination', folder).trim().split('\n').at(-1));
  install(folder, tarball);
  return tarball;
}
