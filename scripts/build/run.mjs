// Builds dist/: CommonJS files, which `import` loads too, so that there is only ever one copy of the code.
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join, resolve } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { minify } from 'terser';
import ts from 'typescript';
import { chunkOf, ENTRIES } from './chunks.mjs';
import { asLinkable, forwardExports, loadOnFirstUse, PREFIX } from './on-first-use.mjs';

/** Shipped as a chunk of its own: minified and with no package to resolve, it loads in a fraction of the time. */
const METADATA = 'reflect-metadata/lite';

const compilerOptions = { target: 'es2022', module: 'esnext', removeComments: true, useDefineForClassFields: false };
const typescript = {
  name: 'typescript',
  transform: (source, id) =>
    id.endsWith('.ts')
      ? ts.transpileModule(source, { compilerOptions }).outputText.replace(`'${METADATA}'`, "'./metadata.js'")
      : null,
};

/** Parsing is most of a short program's start, and ASCII is the quickest to read in. */
const MINIFYING = {
  ecma: 2022,
  toplevel: true,
  compress: { passes: 2, inline: false, reduce_funcs: false },
  keep_classnames: /Error$|^HelpRequested$/,
  format: { ascii_only: true, max_line_len: 200 },
};

function licencesOf(files) {
  const folders = files.flatMap((id) => /^.*node_modules[\\/][^\\/]+/.exec(id.replace(resolve(), '.')) ?? []);
  return [...new Set(folders)].sort().map((folder) => {
    const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const licence = readdirSync(folder).find((file) => /^licen[cs]e/i.test(file));
    return `${name} ${version}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
}

rmSync('dist', { recursive: true, force: true });
const require = createRequire(import.meta.url);
const tsc = require.resolve('typescript/bin/tsc');
execFileSync(process.execPath, [tsc, '--emitDeclarationOnly'], { stdio: 'inherit' });

const bundle = await rollup({
  input: Object.fromEntries(ENTRIES.map((name) => [name, name === 'index' ? 'lib/index.ts' : `lib/${name}/index.ts`])),
  plugins: [nodeResolve({ extensions: ['.ts', '.mjs', '.js'] }), typescript],
  onwarn({ code, message }) {
    if (!code.startsWith('CIRCULAR_')) throw new Error(message);
  },
});
const { output } = await bundle.write({
  dir: 'dist',
  format: 'cjs',
  manualChunks: (id) => chunkOf(id)?.replace(/^/, PREFIX),
  chunkFileNames: ({ name }) => `chunks/${name.replace(PREFIX, '')}.js`,
  hoistTransitiveImports: false,
  minifyInternalExports: true,
  generatedCode: { preset: 'es2015', symbols: false },
  esModule: true,
});

for (const { name, fileName, isEntry, code } of output) {
  const role = isEntry ? 'entry' : name === `${PREFIX}core` ? 'core' : 'chunk';
  const lazy = loadOnFirstUse(name === 'index' ? forwardExports(code, output) : code, role);
  const small = process.argv.includes('--readable') ? lazy : (await minify(lazy, MINIFYING)).code;
  writeFileSync(join('dist', fileName), role === 'chunk' ? asLinkable(small) : small);
}
const metadataFile = require.resolve(METADATA);
writeFileSync('dist/chunks/metadata.js', (await minify(readFileSync(metadataFile, 'utf8'), MINIFYING)).code);

const bundled = [metadataFile, ...output.flatMap((chunk) => chunk.moduleIds)];
writeFileSync('dist/THIRD-PARTY-LICENSES.txt', licencesOf(bundled).join('\n---\n\n'));
