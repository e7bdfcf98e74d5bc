// Builds dist/ as CommonJS, which `import` loads too, so that a program has one copy of the code.
import { readdirSync, readFileSync } from 'node:fs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import terser from '@rollup/plugin-terser';
import esbuild from 'rollup-plugin-esbuild';

const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The files of lib/ that a pattern finds, each under the name that it has in dist/. */
const sources = (pattern) =>
  readdirSync('lib', { recursive: true })
    .map((file) => file.replaceAll('\\', '/'))
    .filter((file) => pattern.test(file))
    .map((file) => [file.replace(/\.ts$/, ''), `lib/${file}`]);

/** A `*.feature.ts` is loaded on first use. Unlike an entry point, it may also export what other features share. */
const features = {
  name: 'features',
  buildStart() {
    for (const [name, id] of sources(/\.feature\.ts$/))
      this.emitFile({ type: 'chunk', id, fileName: `${name}.js`, preserveSignature: 'allow-extension' });
  },
};

/** Ships the licence of each package whose code is in dist/. */
const licences = {
  name: 'licences',
  generateBundle() {
    const folders = [...this.getModuleIds()].flatMap((id) => /^.*node_modules.(?:@.+?[\\/])?[^\\/]+/.exec(id) ?? []);
    const notices = [...new Set(folders)].map((folder) => {
      const { name, version } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
      const file = readdirSync(folder).find((one) => /^licen[cs]e/i.test(one));
      return `${name} ${version}\n\n${readFileSync(`${folder}/${file}`, 'utf8')}`;
    });
    this.emitFile({ type: 'asset', fileName: 'THIRD-PARTY-LICENSES.txt', source: notices.join('\n---\n\n') });
  },
};

export default {
  input: Object.fromEntries(sources(/(^|\/)index\.ts$/)),
  external: (id) => Object.hasOwn(dependencies, id),
  plugins: [nodeResolve({ extensions: ['.ts', '.js'] }), esbuild({ target: 'es2022' }), features, licences],
  output: {
    dir: 'dist',
    format: 'cjs',
    sourcemap: true,
    esModule: true,
    generatedCode: { preset: 'es2015', symbols: false },
    hoistTransitiveImports: false,
    minifyInternalExports: true,
    // Each further file costs a start about as much as 10 kB of code, so a feature that starts programs is one file.
    manualChunks: { core: ['lib/index.ts'], files: ['lib/sources/files.feature.ts'] },
    // One folder deep, as the source files are that `require` a feature, so that their paths hold in dist/ too.
    chunkFileNames: 'shared/[name].js',
    // Parsing is most of a short program's start. Names are kept for stack traces.
    plugins: [
      terser({
        ecma: 2022,
        keep_fnames: true,
        keep_classnames: true,
        compress: { inline: false, reduce_funcs: false },
        format: { ascii_only: true, max_line_len: 200 },
      }),
    ],
  },
};
