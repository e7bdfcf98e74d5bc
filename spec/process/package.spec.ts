import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { folder, ROOT } from '../support/folder';
import { node } from '../support/programs';

const EXPORTS = {
  argbind: `Command CommandError Constrain DefinitionError Flag HelpRequested Nested Option Positional UsageError allOrNone
    atLeastOne atMostOne bind bindAsync bindOrExit bindingOf byteSize convert defaultMessages describeCommand duration each
    exactlyOne exists filePath helpText integer items json lazy length mapOf pattern range raw registerConverter requires
    run scan splitCommandLine toArgv tokenize tryBind unsigned usageText`,
  'argbind/completion': 'complete completionScript',
  'argbind/docs': 'envTemplate jsonSchema manPage markdown',
  'argbind/nest': 'ArgbindModule',
  'argbind/testing': 'invoke verifyDefinition',
};

const cwd = folder({
  'package.json': '{}',
  'a.json': '{"port": 1}',
  'a.yaml': 'port: 1',
  'a.toml': 'port = 1',
  '.env': 'PORT=1',
});
const printed = (code, ...flags) => {
  const { stdout, stderr } = node(cwd, [...flags, '-e', code]);
  return stderr || JSON.parse(stdout);
};

beforeAll(() => {
  // Packed from a copy, since packing the checkout would rebuild dist/ under the other specs.
  const { scripts: _scripts, ...manifest } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const copy = folder({ 'package.json': JSON.stringify(manifest) });
  execFileSync('cp', ['-R', join(ROOT, 'dist'), copy]);
  const tarball = execFileSync('npm', ['pack', '--silent'], { cwd: copy, encoding: 'utf8' }).trim();
  execFileSync('npm', ['install', '--silent', '--offline', '--no-audit', join(copy, tarball)], { cwd });
});

test.each(Object.entries(EXPORTS))('%s exports exactly its names, the same to require and import', (entry, names) => {
  const code = `import * as imported from '${entry}';
    import { createRequire } from 'node:module';
    const required = createRequire(process.cwd() + '/')('${entry}');
    console.log(JSON.stringify(Object.keys(required).sort().map((name) => required[name] && imported[name] === required[name] && name)));`;
  expect(printed(code, '--input-type=module')).toEqual(names.split(/\s+/));
});

test('the entry points share one copy of the registry and the error classes', () => {
  const code = `import { Option, DefinitionError } from 'argbind';
    import { verifyDefinition } from 'argbind/testing';
    class Bad {}
    Option()(Bad.prototype, 'mystery');
    console.log(await verifyDefinition(Bad).catch((error) => error instanceof DefinitionError && JSON.stringify(error.name)));`;
  expect(printed(code, '--input-type=module')).toBe('DefinitionError');
});

test.each([
  ["bindOrExit(Tool, ['--port', '1'])", []],
  ["bind(Tool, [], { env: { PORT: '1' }, envPrefix: '' })", ['syntax', 'variables']],
  ["bind(Tool, [], { configFiles: ['a.json'] })", ['config', 'converters', 'files', 'json', 'syntax', 'variables']],
  ["bind(Tool, [], { configFiles: ['a.yaml'] })", ['config', 'converters', 'files', 'syntax', 'variables', 'yaml']],
  ["bind(Tool, [], { configFiles: ['a.toml'] })", ['config', 'converters', 'files', 'syntax', 'toml', 'variables']],
])('%s loads the core and %j', (call, chunks) => {
  const code = `const argbind = require('argbind');
    class Tool { port = 0; }
    argbind.Option()(Tool.prototype, 'port');
    const { port } = argbind.${call};
    console.log(JSON.stringify([port, Object.keys(require.cache).map((file) => require('node:path').basename(file, '.js')).sort()]));`;
  expect(printed(code)).toEqual([1, ['core', 'index', ...chunks].sort()]);
});

test('what loads after the module cache was emptied, as by jest.resetModules, joins the same copy', () => {
  const code = `const { bind, bindingOf, Option } = require('argbind');
    class Tool { port = 0; }
    Option()(Tool.prototype, 'port');
    for (const file in require.cache) delete require.cache[file];
    console.log(bindingOf(bind(Tool, '--port 1')).count('port'));`;
  expect(printed(code)).toBe(1);
});

describe.each(['reflect-metadata', 'reflect-metadata-0.1'])(
  "design:type is shared with the program's own %s",
  (name) => {
    test.each(['first', 'between', 'last'])('when that loads %s', (when) => {
      const own = (moment) => (moment === when ? `require(${JSON.stringify(require.resolve(name))});` : '');
      const code = `${own('first')}
      const { bind, Option } = require('argbind');
      ${own('between')}
      class Tool {}
      Reflect.metadata('design:type', Number)(Tool.prototype, 'port');
      Option()(Tool.prototype, 'port');
      ${own('last')}
      console.log(JSON.stringify([bind(Tool, '--port 1').port, Reflect.getMetadata('design:type', Tool.prototype, 'port').name]));`;
      expect(printed(code)).toEqual([1, 'Number']);
    });
  },
);

test('design:type reaches a second copy of the package too', () => {
  const code = `require('argbind');
    const { bind, Option } = require(${JSON.stringify(ROOT)});
    class Tool {}
    Reflect.metadata('design:type', Number)(Tool.prototype, 'port');
    Option()(Tool.prototype, 'port');
    console.log(bind(Tool, '--port 1').port);`;
  expect(printed(code)).toBe(1);
});

test('it has no dependencies, builds no code at run time, and credits what it bundles', () => {
  const dist = join(cwd, 'node_modules', 'argbind', 'dist');
  const scripts = readdirSync(dist, { recursive: true }).filter((file) => file.endsWith('.js'));
  expect(readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual(['argbind']);
  expect(scripts.filter((file) => /\beval[()]|\bFunction\(/.test(readFileSync(join(dist, file), 'utf8')))).toEqual([]);
  expect(readFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), 'utf8').match(/^[a-z-]+(?= \d+\.\d+\.\d+$)/gm)).toEqual([
    'get-east-asian-width',
    'js-yaml',
    'jsonc-parser',
    'reflect-metadata',
    'smol-toml',
  ]);
});
