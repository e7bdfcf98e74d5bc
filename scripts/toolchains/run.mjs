// Installs the packed package outside the checkout, and runs program/ through each toolchain in each of its dialects.
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { installPacked, npm, ROOT } from '../install-packed.mjs';
import { execute, toolchains } from './toolchains.mjs';

const DECORATORS = {
  standard: {},
  legacy: { experimentalDecorators: true },
  metadata: { experimentalDecorators: true, emitDecoratorMetadata: true },
};
// The package's own declarations are checked too, and with no help from @types/node.
const COMPILING = { strict: true, target: 'es2022', module: 'nodenext', lib: ['es2022', 'dom'], types: [] };

const [only = ''] = process.argv.slice(2);
const here = join(ROOT, 'scripts', 'toolchains');
const scratch = mkdtempSync(join(tmpdir(), 'argbind-toolchains-'));
const [home, elsewhere, fromGit] = ['home', 'elsewhere', 'from-git'].map((name) => join(scratch, name));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

function attempt(title, action) {
  if (!title.includes(only)) return;
  let output;
  try {
    output = action().trim();
  } catch (error) {
    output = `${error.stdout ?? ''}${error.stderr || error.message}`.trim();
  }
  console.log(`${title.padEnd(46)}${output === 'ok' ? 'ok' : `FAILED\n${output.slice(0, 2000)}`}`);
  if (output !== 'ok') process.exitCode = 1;
}

for (const folder of [home, elsewhere, fromGit]) mkdirSync(folder);
for (const name of ['package.json', 'package-lock.json']) cpSync(join(here, name), join(home, name));
const tarball = installPacked(home);

for (const [name, dialects, run] of toolchains(home, elsewhere)) {
  for (const dialect of dialects) {
    const id = `${name} ${dialect}`.replace(/\W+/g, '-');
    const cwd = join(home, id);
    const compilerOptions = { ...COMPILING, ...DECORATORS[dialect] };
    cpSync(join(here, 'program'), cwd, { recursive: true });
    const files = ['program', ...(dialect === 'metadata' ? ['legacy'] : []), dialect].map((file) => `${file}.ts`);
    for (const other of Object.keys(DECORATORS).filter((one) => !files.includes(`${one}.ts`)))
      rmSync(join(cwd, `${other}.ts`));
    writeFileSync(join(cwd, 'tsconfig.json'), JSON.stringify({ compilerOptions, files }));
    attempt(`${name} (${dialect})`, () => run({ cwd, dialect, id, decorators: DECORATORS[dialect] }));
  }
}

const linted = (tool, ...words) => execute(home, join(home, 'node_modules', '.bin', tool), ...words) && 'ok';
attempt('publint', () => linted('publint', 'run', tarball, '--strict'));
attempt('arethetypeswrong', () => linted('attw', tarball, '--no-definitely-typed'));
attempt('install from git', () => {
  writeFileSync(join(fromGit, 'package.json'), '{ "private": true }');
  npm(fromGit, 'install', '--prefer-offline', `git+${pathToFileURL(ROOT).href.replace(/\/$/, '')}`);
  return execute(fromGit, process.execPath, '-p', "require('argbind').convert('ok', String)");
});
