import { execFileSync } from 'node:child_process';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from './folder';

const jsonOf = (name: string) => JSON.parse(readFileSync(join(ROOT, name), 'utf8'));

/** A folder outside the checkout, with these files, in which npm has installed the built package from a tarball. */
export function installedProject(files: Record<string, string> = {}): string {
  // Packed from a copy, since packing the checkout would rebuild dist/ under the other specs.
  const manifest = jsonOf('package.json');
  const copy = folder({ 'package.json': JSON.stringify({ ...manifest, scripts: {} }) });
  for (const name of manifest.files) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim();

  // With the dependencies in place and locked, npm needs neither the network nor its cache, and it removes any that the
  // package does not declare. A checksum in the lock would make it fetch them again.
  const locked = Object.entries<{ dev?: boolean; version: string; dependencies?: object }>(
    jsonOf('package-lock.json').packages,
  ).filter(([path, { dev }]) => path && !dev);
  const packages = Object.fromEntries(
    locked.map(([path, { version, dependencies }]) => [path, { version, dependencies }]),
  );
  const lock = JSON.stringify({ lockfileVersion: 3, packages: { '': {}, ...packages } });
  const cwd = folder({ 'package.json': '{}', 'package-lock.json': lock, ...files });
  for (const [path] of locked) cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  execFileSync('npm', ['install', '--loglevel=error', '--offline', '--no-audit', join(copy, tarball)], { cwd });
  return cwd;
}
