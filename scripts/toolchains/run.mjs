// Installs the packed package outside the checkout, and runs program/ through each toolchain in each of its dialects.
import { cpSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { install, installPacked, ROOT } from '../install-packed.mjs';
import { execute, node, Skipped } from './execute.mjs';
import { DENO_RUN, toolchains } from './toolchains.mjs';
import { windowsNode } from './wine.mjs';

const DECORATORS = {
  standard: {},
  legacy: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
};
// The package's own declarations are checked too, and with no help from @types/node.
const COMPILING = {
  strict: true,
  target: 'es2022',
  module: 'nodenext',
  lib: ['es2022', 'dom'],
  types: [],
  skipDefaultLibCheck: true,
};
const TITLE_WIDTH = 52;

const [only = ''] = process.argv.slice(2);
const here = join(ROOT, 'scripts', 'toolchains');
const scratch = mkdtempSync(join(tmpdir(), 'argbind-toolchains-'));
const [home, bare, elsewhere, fromGit] = ['home', 'bare', 'elsewhere', 'from-git'].map((name) => join(scratch, name));
process.env.DENO_DIR = join(scratch, 'deno');
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

let attempts = 0;

async function attempt(title, action) {
  if (!title.includes(only)) return;
  attempts++;
  let output;
  try {
    output = (await action()).trim();
  } catch (error) {
    if (error instanceof Skipped) return console.log(`${title.padEnd(TITLE_WIDTH)}skipped: ${error.message}`);
    output = `${error.stdout ?? ''}${error.stderr || error.message}`.trim();
  }
  console.log(`${title.padEnd(TITLE_WIDTH)}${output === 'ok' ? 'ok' : `FAILED\n${output.slice(0, 2000)}`}`);
  if (output !== 'ok') process.exitCode = 1;
}

for (const folder of [home, bare, elsewhere, fromGit]) mkdirSync(folder);
for (const name of ['package.json', 'package-lock.json']) cpSync(join(here, name), join(home, name));
const tarball = installPacked(home);
install(bare, tarball);
const windows = windowsNode(join(scratch, 'wine'));
cpSync(join(here, 'checks'), home, { recursive: true });

for (const [name, dialects, run] of toolchains({ home, bare, elsewhere }, windows)) {
  for (const dialect of dialects) {
    const id = `${name} ${dialect}`.replace(/\W+/g, '-');
    const cwd = join(home, id);
    const compilerOptions = { ...COMPILING, ...DECORATORS[dialect] };
    cpSync(join(here, 'program'), cwd, { recursive: true });
    const files = ['program', ...(dialect === 'metadata' ? ['legacy'] : []), dialect].map((file) => `${file}.ts`);
    for (const other of Object.keys(DECORATORS).filter((one) => !files.includes(`${one}.ts`)))
      rmSync(join(cwd, `${other}.ts`));
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    await attempt(`${name} (${dialect})`, () => run({ cwd, dialect, id, decorators: DECORATORS[dialect] }));
  }
}

const installedProgram = (name) => join(home, 'node_modules', '.bin', name);
const linted = (name, ...words) => execute(home, installedProgram(name), ...words) && 'ok';

await attempt('Deno, a transform from its own cache', () => {
  const cwd = join(elsewhere, 'deno-cache');
  cpSync(join(home, 'node_modules', 'argbind'), join(cwd, 'argbind'), { recursive: true });
  cpSync(join(home, 'deno-cache.ts'), join(cwd, 'main.ts'));
  // Deno looks for CommonJS only in a project that has a package.json.
  writeFileSync(join(cwd, 'package.json'), '{}');
  writeFileSync(join(cwd, 'deno.json'), JSON.stringify({ nodeModulesDir: 'none', compilerOptions: DECORATORS.legacy }));
  return execute(cwd, installedProgram('deno'), ...DENO_RUN, 'main.ts');
});
await attempt('Node for Windows, paths and processes', () => windows(home, 'windows.cjs'));

await attempt('publint', () => linted('publint', 'run', tarball, '--strict'));
await attempt('arethetypeswrong', () => linted('attw', tarball, '--no-definitely-typed'));
await attempt('install from git', () => {
  if (!existsSync(join(ROOT, '.git'))) throw new Skipped('needs a git clone');
  install(fromGit, `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  return node(fromGit, '-p', "require('argbind').convert('ok', String)");
});

if (attempts === 0) throw new Error(`no check has '${only}' in its title`);
