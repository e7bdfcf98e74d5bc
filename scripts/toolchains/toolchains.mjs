// Each toolchain compiles program/ in a folder of its own, runs the dialect's entry file, and returns what it printed.
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { bundlers } from './bundlers.mjs';
import { installNode } from './conda.mjs';
import { execute, node } from './execute.mjs';

const ALL = ['standard', 'legacy', 'metadata'];
const NO_METADATA = ['standard', 'legacy'];
export const DENO_RUN = ['run', '--quiet', '--allow-read', '--allow-env'];

/**
 * `home` has the tools, class-transformer and the package installed, and `bare` only the package. `elsewhere` has no
 * node_modules above it.
 */
export function toolchains({ home, bare, elsewhere }, windowsNode) {
  const require = createRequire(join(home, 'package.json'));
  const installed = (path) => join(home, 'node_modules', path);
  const otherNode = (version) => (cwd, file) => execute(cwd, installNode(join(home, `node-${version}`), version), file);
  const { esbuild, webpack } = bundlers(home, elsewhere);
  const write = (cwd, name, json) => writeFileSync(join(cwd, name), JSON.stringify(json));

  const withoutPeer = (run) => (job) => {
    const cwd = join(bare, job.id);
    cpSync(job.cwd, cwd, { recursive: true });
    return run({ ...job, cwd });
  };

  const tsc =
    (name, type, run = node) =>
    ({ cwd, dialect }) => {
      write(cwd, 'package.json', { type });
      node(cwd, installed(`${name}/bin/tsc`));
      return run(cwd, `${dialect}.js`);
    };

  const fileByFile =
    (compile) =>
    ({ cwd, dialect }) => {
      for (const filename of readdirSync(cwd).filter((name) => name.endsWith('.ts'))) {
        const { code } = compile(readFileSync(join(cwd, filename), 'utf8'), filename, dialect);
        writeFileSync(join(cwd, filename.replace(/ts$/, 'js')), code);
      }
      return node(cwd, `${dialect}.js`);
    };

  const swc = (source, filename, dialect) =>
    require('@swc/core').transformSync(source, {
      filename,
      module: { type: 'commonjs' },
      jsc: {
        target: 'es2022',
        parser: { syntax: 'typescript', decorators: true },
        transform:
          dialect === 'standard'
            ? { decoratorVersion: '2023-11' }
            : { legacyDecorator: true, decoratorMetadata: dialect === 'metadata' },
      },
    });

  const babel = (source, filename, dialect) => {
    const decorators = [
      '@babel/plugin-proposal-decorators',
      { version: dialect === 'standard' ? '2023-11' : 'legacy' },
    ];
    const classes = ['@babel/plugin-transform-class-properties', '@babel/plugin-transform-class-static-block'];
    const plugins = [
      ['@babel/plugin-transform-typescript', { allowDeclareFields: true }],
      decorators,
      ...classes,
      '@babel/plugin-transform-modules-commonjs',
    ];
    return require('@babel/core').transformSync(source, { cwd: home, filename, plugins });
  };

  const jest = ({ cwd, dialect }) => {
    writeFileSync(
      join(cwd, 'program.test.js'),
      `test('runs', () => require('./${dialect}').checked.then(() => process.stdout.write('ok')));`,
    );
    const moduleNameMapper = { '^(\\./(program|legacy))\\.js$': '$1' };
    write(cwd, 'package.json', {
      jest: {
        transform: { '\\.ts$': [require.resolve('ts-jest'), { diagnostics: { ignoreCodes: [151002] } }] },
        moduleNameMapper,
      },
    });
    return node(cwd, installed('jest/bin/jest.js'), '--silent');
  };

  const deno = ({ cwd, dialect, decorators }) => {
    write(cwd, 'package.json', { type: 'module' });
    write(cwd, 'deno.json', { nodeModulesDir: 'manual', compilerOptions: decorators });
    return execute(cwd, installed('.bin/deno'), ...DENO_RUN, '--sloppy-imports', `${dialect}.ts`);
  };

  return [
    ['tsc 5', ALL, tsc('typescript5', 'commonjs')],
    ['tsc 6', ALL, tsc('typescript', 'commonjs')],
    ['tsc 6, ES modules', ALL, tsc('typescript', 'module')],
    ['tsc 7', ALL, tsc('typescript7', 'commonjs')],
    ['CommonJS Jest', ALL, jest],
    ['CommonJS Jest, without class-transformer', ['standard'], withoutPeer(jest)],
    ['tsx', NO_METADATA, ({ cwd, dialect }) => node(cwd, installed('tsx/dist/cli.mjs'), `${dialect}.ts`)],
    ['swc', ALL, fileByFile(swc)],
    ['Babel', NO_METADATA, fileByFile(babel)],
    ['esbuild, CommonJS', NO_METADATA, esbuild({ format: 'cjs' })],
    ['esbuild, ES module', NO_METADATA, esbuild({ format: 'esm' })],
    ['esbuild, minified', NO_METADATA, esbuild({ format: 'esm', minify: true })],
    ['esbuild, class-transformer external', ['legacy'], esbuild({ format: 'esm', external: ['class-transformer'] })],
    // By default esbuild takes class-transformer from the field `main`, and webpack from `module`.
    ['esbuild, from the field module', ['legacy'], esbuild({ format: 'cjs', mainFields: ['module', 'main'] })],
    ['esbuild, from the field es2015', ['legacy'], esbuild({ format: 'cjs', mainFields: ['es2015', 'main'] })],
    ['esbuild, without class-transformer', ['standard'], withoutPeer(esbuild({ format: 'esm' }))],
    ['webpack, CommonJS', ALL, webpack('cjs')],
    ['webpack, ES module', ALL, webpack('esm')],
    ['webpack, minified', ['metadata'], webpack('cjs', { optimization: { minimize: true } })],
    ['webpack, from the field main', ['legacy'], webpack('cjs', { resolve: { mainFields: ['main'] } })],
    ['webpack, from the field es2015', ['legacy'], webpack('cjs', { resolve: { mainFields: ['es2015', 'main'] } })],
    ['webpack, without class-transformer', ['standard'], withoutPeer(webpack('cjs'))],
    ...['20.1', '22', '24'].map((version) => [
      `Node ${version}`,
      ALL,
      tsc('typescript7', 'module', otherNode(version)),
    ]),
    ['Node for Windows', ALL, tsc('typescript7', 'module', windowsNode)],
    ['Bun', ALL, ({ cwd, dialect }) => execute(cwd, installed('.bin/bun'), `${dialect}.ts`)],
    ['Deno', ALL, deno],
  ];
}
