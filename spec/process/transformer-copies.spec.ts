import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { folder, ROOT } from '../support/folder';
import { node, project } from '../support/programs';

const installed = (name: string) => join(ROOT, 'node_modules', name);

const cwd = project({ 'package.json': '{ "jest": { "transform": {} } }' });
for (const name of ['class-transformer', 'class-transformer-0.3'])
  symlinkSync(installed(name), join(cwd, 'node_modules', name));

const imports = (from = 'class-transformer') =>
  `const { bind, Option } = require('argbind'), { Transform } = require(${JSON.stringify(from)});`;
const IMPORTS = "import { bind, Option } from 'argbind'; import { Transform } from 'class-transformer';";
const ROUTE = `class Route { stops = []; }
  Option()(Route.prototype, 'stops');
  Transform(({ value }) => value.split('>'))(Route.prototype, 'stops');`;
const STOPS = "bind(Route, '--stops a>b').stops.join(' then ')";
const PRINT = `console.log(${STOPS});`;

function printed(code: string) {
  writeFileSync(join(cwd, 'main.cjs'), code);
  const { stdout, stderr } = node(cwd, ['main.cjs']);
  return stderr || stdout.trim();
}

function bundle(options, contents = IMPORTS + ROUTE + PRINT) {
  const outfile = join(cwd, options.format === 'esm' ? 'bundle.mjs' : 'bundle.cjs');
  const stdin = { contents, resolveDir: cwd };
  expect(buildSync({ stdin, outfile, bundle: true, platform: 'node', ...options }).warnings).toEqual([]);
  return `import(${JSON.stringify(outfile)});`;
}

describe('a transform runs', () => {
  test('after the module cache was emptied', () => {
    const emptied = 'for (const file in require.cache) delete require.cache[file];';
    expect(printed(imports() + ROUTE + emptied + PRINT)).toBe('a then b');
  });

  test('from the oldest version that the package accepts, loaded beside the newest', () => {
    const code = "require('class-transformer');" + imports('class-transformer-0.3') + ROUTE + PRINT;
    expect(printed(code)).toBe('a then b');
    const manifest = (path) => JSON.parse(readFileSync(join(path, 'package.json'), 'utf8'));
    const { version } = manifest(installed('class-transformer-0.3'));
    expect(manifest(ROOT).peerDependencies['class-transformer']).toContain(`>=${version} `);
  });

  test("from a folder that is named for its version, as in Deno's cache", () => {
    const copy = join(folder(), 'class-transformer', '0.5.1');
    cpSync(installed('class-transformer/cjs'), join(copy, 'cjs'), { recursive: true });
    expect(printed(imports(join(copy, 'cjs')) + ROUTE + PRINT)).toBe('a then b');
  });

  describe.each(['cjs', 'esm'])('in a bundle of the format %s', (format) => {
    test.each(['main', 'module', 'es2015'])('from the field %s, beside a copy outside it', (field) => {
      const code = bundle({ format, minify: true, mainFields: [field, 'main'] });
      expect(printed(`require('class-transformer'); ${code}`)).toBe('a then b');
    });

    test('that leaves class-transformer out', () => {
      expect(printed(bundle({ format, external: ['class-transformer'] }))).toBe('a then b');
    });
  });

  test('under Jest, after resetModules and within isolateModules', () => {
    const tests = `test('reset', () => { ${imports()} ${ROUTE} jest.resetModules(); expect(${STOPS}).toBe('a then b'); });
      test('isolated', () => void jest.isolateModules(() => { ${imports()} ${ROUTE} expect(${STOPS}).toBe('a then b'); }));`;
    writeFileSync(join(cwd, 'route.test.js'), tests);
    const words = [installed('jest/bin/jest.js'), '-i', '--no-watchman', '--cacheDirectory', folder()];
    expect(node(cwd, words).stderr).toContain('2 passed, 2 total');
  });
});

test('a program that does not use class-transformer loads none of it', () => {
  const code = `const { bind, Option } = require('argbind');
    class Tool { port = 0; }
    Option()(Tool.prototype, 'port');
    console.log(bind(Tool, '--port 1').port, Object.keys(require.cache).some((file) => file.includes('class-transformer')));`;
  expect(printed(code)).toBe('1 false');
});
