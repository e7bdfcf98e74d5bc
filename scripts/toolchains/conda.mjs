// Other builds of Node come from conda-forge, since Node's makers publish none on npm.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { execute, needs } from './execute.mjs';

/** Installs a version of Node in `folder`, unless it is there. Returns the program's path. */
export function installNode(folder, version, platform) {
  const program = join(folder, platform?.startsWith('win') ? 'node.exe' : 'bin/node');
  if (!existsSync(program)) {
    needs('micromamba', 'to install this Node from conda-forge');
    const from = ['--override-channels', '--channel', 'conda-forge', ...(platform ? ['--platform', platform] : [])];
    execute('.', 'micromamba', 'create', '--yes', '--quiet', '--prefix', folder, ...from, `nodejs=${version}`);
  }
  return program;
}
