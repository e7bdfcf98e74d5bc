// Builds dist/: CommonJS chunks, which `import` loads too, so that there is only ever one copy of the code.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import ts from 'typescript';

const ENTRIES = {
  index: 'lib/index.ts',
  completion: 'lib/completion/index.ts',
  docs: 'lib/docs/index.ts',
  nest: 'lib/nest/index.ts',
  testing: 'lib/testing/index.ts',
};

/** A relative `require` marks what loads on first use. Rollup splits only at `import()`, so it is one for a while. */
const typescript = {
  name: 'typescript',
  transform(source, id) {
    if (!id.endsWith('.ts')) return null;
    const compilerOptions = {
      target: 'es2022',
      module: 'esnext',
      removeComments: true,
      useDefineForClassFields: false,
    };
    return ts.transpileModule(source, { compilerOptions }).outputText.replaceAll("require('.", "import('.");
  },
  renderDynamicImport: () => ({ left: 'require(', right: ')' }),
  renderChunk(code, { fileName }) {
    if (code.includes('Promise.resolve().then(')) this.error(`${fileName} loads lazily what it also imports`);
    // Where a chunk holds more than the one module, Rollup picks that module out of a promise.
    return code.replace(/(require\('\.[^']+'\))\.then\(n => n(\.[\w$]+)\)/g, '$1$2');
  },
};

/** Everything that a plain bind needs goes into one file, since each further file costs a resolve and a read. */
function coreChunk() {
  let core;
  return (id, { getModuleInfo }) => {
    if (!core) {
      core = new Set(getModuleInfo(resolve(ENTRIES.index)).importedIds);
      for (const found of core) getModuleInfo(found).importedIds.forEach((next) => core.add(next));
    }
    return core.has(id) ? 'core' : undefined;
  };
}

function licencesOf(chunks) {
  const folders = chunks
    .flatMap((chunk) => chunk.moduleIds)
    .flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
}

rmSync('dist', { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });

const bundle = await rollup({
  input: ENTRIES,
  plugins: [nodeResolve({ extensions: ['.ts', '.mjs', '.js'] }), typescript],
  onwarn(warning) {
    if (warning.code !== 'CIRCULAR_DEPENDENCY' || !warning.ids.every((id) => id.includes('node_modules')))
      throw new Error(warning.message);
  },
});
const { output } = await bundle.write({
  dir: 'dist',
  format: 'cjs',
  chunkFileNames: 'chunks/[name].js',
  manualChunks: coreChunk(),
  hoistTransitiveImports: false,
  generatedCode: { preset: 'es2015', symbols: false },
  esModule: true,
});
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(output).join('\n---\n\n'));
