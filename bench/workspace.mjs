// A copy of this folder in which the package and its peers are installed, and the programs are compiled.
import { cpSync, existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import ts from 'typescript';
import { installPacked, npm, ROOT } from '../scripts/install-packed.mjs';

const BENCH = join(ROOT, 'bench');
const DIALECTS = {
  standard: {},
  legacy: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
};

/** Gives each dialect a folder that holds all the programs. */
function compile(folder) {
  for (const [dialect, options] of Object.entries(DIALECTS)) {
    const programs = join(folder, dialect);
    cpSync(join(BENCH, 'programs'), programs, { recursive: true });
    for (const file of readdirSync(programs, { recursive: true }).filter((name) => name.endsWith('.ts'))) {
      const compilerOptions = { module: 'commonjs', target: 'es2022', ...options };
      const { outputText } = ts.transpileModule(readFileSync(join(programs, file), 'utf8'), { compilerOptions });
      writeFileSync(join(programs, file.replace(/ts$/, 'js')), outputText);
    }
  }
  return folder;
}

function copyManifests(folder) {
  for (const name of ['package.json', 'package-lock.json']) cpSync(join(BENCH, name), join(folder, name));
}

/** With the package freshly built, packed and installed, outside the checkout. */
export function packedWorkspace() {
  const folder = mkdtempSync(join(tmpdir(), 'argbind-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  copyManifests(folder);
  installPacked(folder);
  return compile(folder);
}

/** With a copy of dist/ as it is now. The peers stay installed from one run to the next. */
export function quickWorkspace() {
  const folder = join(ROOT, 'node_modules', '.cache', 'argbind-bench');
  const lockOf = (place) => readFileSync(join(place, 'package-lock.json'), 'utf8');
  if (!existsSync(join(folder, 'node_modules', '.package-lock.json')) || lockOf(folder) !== lockOf(BENCH)) {
    copyManifests(folder);
    npm(folder, 'ci', '--prefer-offline');
  }
  const copy = join(folder, 'node_modules', 'argbind');
  rmSync(copy, { recursive: true, force: true });
  for (const name of ['package.json', 'dist']) cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  return compile(folder);
}
