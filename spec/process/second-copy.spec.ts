import { readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { transformSync } from 'esbuild';
import { folder, ROOT } from '../support/folder';
import { installedProject } from '../support/installed';
import { node } from '../support/programs';

/** Every feature and entry point, by its path in dist/. */
const late = readdirSync(join(ROOT, 'lib'), { recursive: true, encoding: 'utf8' })
  .filter((file) => /(^|\/)index\.ts$|\.feature\.ts$/.test(file))
  .map((file) => file.replace(/\.ts$/, ''));

const { code } = transformSync(readFileSync(join(ROOT, 'spec', 'support', 'late-uses.ts'), 'utf8'), {
  loader: 'ts',
  format: 'cjs',
  tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
});

const cwd = installedProject({
  'package.json': '{ "jest": { "transform": {} } }',
  'late-uses.js': code,
  'shop.env': 'SHOP_PRICE=4',
  'references.env': 'SHOP_PRICE=${COST}',
  'shop.words': '--price 4',
  'shop.json': '{ "price": 4, "wait": "2m" }',
  'shop.yaml': 'price: 4\nwait: 2m',
  'shop.toml': 'price = 4\nwait = "2m"',
  'broken-shop.json': '{ "price": }',
  'broken-shop.yaml': 'price: ]',
  'broken-shop.toml': 'price = ]',
  'reset.test.js': `test.each(${JSON.stringify(late)})('%s', async (name) => {
      jest.resetModules();
      const { uses } = require('./late-uses');
      jest.resetModules();
      await uses[name]();
    });`,
});
symlinkSync(join(ROOT, 'node_modules', 'class-transformer'), join(cwd, 'node_modules', 'class-transformer'));

test.each(late)('%s works with what was made before the module cache was emptied', (name) => {
  const program = `const { uses } = require('./late-uses');
    if (!uses['${name}']) throw new Error('add a use of ${name} to spec/support/late-uses.ts');
    for (const file in require.cache) delete require.cache[file];
    Promise.resolve(uses['${name}']()).then(() => console.log(Object.keys(require.cache).join()));`;
  const { stdout, stderr } = node(cwd, ['-e', program]);
  expect(stderr).toBe('');
  expect(stdout).toContain(`argbind/dist/${name}.js`);
});

test('each works after jest.resetModules() too', () => {
  const jest = join(ROOT, 'node_modules', 'jest', 'bin', 'jest.js');
  const { stderr } = node(cwd, [jest, '-i', '--no-watchman', '--cacheDirectory', folder()]);
  expect(stderr).toContain(`${late.length} passed, ${late.length} total`);
});
