import { execFileSync, spawnSync } from 'node:child_process';

/** What a program prints. Throws if it fails. */
export const execute = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

export const node = (cwd, ...words) => execute(cwd, process.execPath, ...words);

/** Thrown by a check that this machine cannot run. */
export class Skipped extends Error {}

/** Skips the check unless a program is on the PATH. */
export function needs(program, advice) {
  if (spawnSync(program, ['--version']).error) throw new Skipped(`needs ${program} ${advice}`);
}
