// Node for Windows, under Wine.
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { installNode } from './conda.mjs';
import { needs } from './execute.mjs';

/** Gives a function like `node`. On its first call it sets up Wine in `folder`, which it makes. */
export function windowsNode(folder) {
  // Without its .NET and HTML engines, Wine does not offer to download them.
  const settings = { WINEPREFIX: join(folder, 'prefix'), WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' };
  const env = { ...process.env, ...settings };
  const log = join(folder, 'output.txt');
  let program;

  function wine(cwd, ...words) {
    // Under Wine, Node cannot write to a Unix pipe.
    const output = openSync(log, 'w');
    const { status } = spawnSync('wine', words, { cwd, env, stdio: ['ignore', output, output], timeout: 300_000 });
    closeSync(output);
    const printed = readFileSync(log, 'utf8');
    if (status !== 0) throw new Error(`${printed}[exit ${status}]`);
    return printed;
  }

  function setUp() {
    needs('wine', '(apt-get install wine wine64)');
    const installed = installNode(join(folder, 'node'), 20, 'win-64');
    process.prependListener('exit', () => spawnSync('wineserver', ['--kill'], { env }));
    wine(folder, 'winecfg', '-v', 'win10');
    return installed;
  }

  return (cwd, ...words) => wine(cwd, (program ??= setUp()), ...words);
}
