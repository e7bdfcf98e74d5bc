// Each toolchain compiles program/ in a folder of its own, runs the dialect's entry file, and returns what it printed.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const ALL = ['standard', 'legacy', 'metadata'];
const NO_METADATA = ['standard', 'legacy'];

export const execute = (cwd, program, ...words) =>
  execFileSync(program, words, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });

/** `home` has the tools and the package installed. `elsewhere` is a folder with no node_modules above it. */
export function toolchains(home, elsewhere) {
  const require = createRequire(join(home, 'package.json'));
  const installed = (path) => join(home, 'node_modules', path);
  const node = (cwd, ...words) => execute(cwd, process.execPath, ...words);
  const write = (cwd, name, json) => writeFileSync(join(cwd, name), JSON.stringify(json));

  const tsc =
    (name, type, runtime = process.execPath) =>
    ({ cwd, dialect }) => {
      write(cwd, 'package.json', { type });
      node(cwd, installed(`${name}/bin/tsc`));
      return execute(cwd, runtime, `${dialect}.js`);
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

  const esbuild =
    (format, minify, external = []) =>
    ({ cwd, dialect, id }) => {
      const away = join(external.length > 0 ? cwd : elsewhere, id);
      const outfile = join(away, format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
      mkdirSync(away);
      for (const name of readdirSync(cwd).filter((one) => one.startsWith('settings')))
        cpSync(join(cwd, name), join(away, name));
      const options = {
        entryPoints: [join(cwd, `${dialect}.ts`)],
        bundle: true,
        platform: 'node',
        target: 'node20',
        format,
        minify,
        external,
        outfile,
      };
      const { warnings } = require('esbuild').buildSync({ ...options, logLevel: 'silent' });
      return warnings.map(({ text }) => text).join() + node(away, outfile);
    };

  const jest = ({ cwd, dialect }) => {
    writeFileSync(
      join(cwd, 'program.test.js'),
      `test('runs', () => require('./${dialect}').checked.then(() => process.stdout.write('ok')));`,
    );
    const moduleNameMapper = { '^(\\./(program|legacy))\\.js$': '$1' };
    write(cwd, 'package.json', {
      jest: { transform: { '\\.ts$': ['ts-jest', { diagnostics: { ignoreCodes: [151002] } }] }, moduleNameMapper },
    });
    return node(cwd, installed('jest/bin/jest.js'), '--silent');
  };

  const deno = ({ cwd, dialect, decorators }) => {
    write(cwd, 'package.json', { type: 'module' });
    write(cwd, 'deno.json', { nodeModulesDir: 'manual', compilerOptions: decorators });
    return execute(
      cwd,
      installed('.bin/deno'),
      'run',
      '--quiet',
      '--allow-read',
      '--allow-env',
      '--sloppy-imports',
      `${dialect}.ts`,
    );
  };

  return [
    ['tsc 5', ALL, tsc('typescript5', 'commonjs')],
    ['tsc 6', ALL, tsc('typescript', 'commonjs')],
    ['tsc 6, ES modules', ALL, tsc('typescript', 'module')],
    ['tsc 7', ALL, tsc('typescript7', 'commonjs')],
    ['ts-jest', ALL, jest],
    ['tsx', NO_METADATA, ({ cwd, dialect }) => node(cwd, installed('tsx/dist/cli.mjs'), `${dialect}.ts`)],
    ['swc', ALL, fileByFile(swc)],
    ['Babel', NO_METADATA, fileByFile(babel)],
    ['esbuild, CommonJS', NO_METADATA, esbuild('cjs', false)],
    ['esbuild, ES module', NO_METADATA, esbuild('esm', false)],
    ['esbuild, minified', NO_METADATA, esbuild('esm', true)],
    ['esbuild, class-transformer external', ['legacy'], esbuild('esm', false, ['class-transformer'])],
    ['Node 22', ALL, tsc('typescript7', 'module', installed('node22/bin/node'))],
    ['Node 24', ALL, tsc('typescript7', 'module', installed('node24/bin/node'))],
    ['Bun', ALL, ({ cwd, dialect }) => execute(cwd, installed('.bin/bun'), `${dialect}.ts`)],
    ['Deno', ALL, deno],
  ];
}
