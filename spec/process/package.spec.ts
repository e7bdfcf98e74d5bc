import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../support/folder';
import { installedProject } from '../support/installed';
import { node } from '../support/programs';

const EXPORTS = {
  argbind: `Command CommandError Constrain DefinitionError Flag HelpRequested Nested Option Positional UsageError allOrNone
    atLeastOne atMostOne bind bindAsync bindOrExit bindingOf byteSize convert defaultMessages describeCommand duration each
    exactlyOne exists filePath helpText integer items json lazy length mapOf pattern range raw registerConverter requires
    run scan splitCommandLine toArgv tokenize tryBind unsigned usageText validatedBy`,
  'argbind/completion': 'complete completionScript',
  'argbind/docs': 'envTemplate jsonSchema manPage markdown',
  'argbind/nest': 'ArgbindModule runWithNest',
  'argbind/testing': 'invoke verifyDefinition',
};

const cwd = installedProject({ 'a.json': '{"port": 1}', 'a.yaml': 'port: 1', 'a.toml': 'port = 1' });
const dist = join(cwd, 'node_modules', 'argbind', 'dist');
const scripts = readdirSync(dist, { recursive: true, encoding: 'utf8' }).filter((file) => file.endsWith('.js'));
const printed = (code, ...flags) => {
  const { stdout, stderr } = node(cwd, [...flags, '-e', code]);
  return stderr || JSON.parse(stdout);
};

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

describe('loading', () => {
  /** The files that a program has loaded after a call that sets its port to 1, by their paths in node_modules. */
  function loadedBy(call: string): string[] {
    const [port, files] = printed(`const argbind = require('argbind');
      class Tool { port = 0; }
      argbind.Option()(Tool.prototype, 'port');
      argbind.Constrain(argbind.range(1, 9))(Tool.prototype, 'port');
      argbind.Command({ name: 'tool', version: '1.0.0' })(Tool);
      console.log(JSON.stringify([argbind.${call}.port, Object.keys(require.cache)]));`);
    expect(port).toBe(1);
    return files.map((file) => file.split('/node_modules/').at(-1));
  }

  test.each(["bindOrExit(Tool, ['--port', '1'])", "bindOrExit(Tool, [], { env: { PORT: '1' }, envPrefix: '' })"])(
    '%s needs only the core',
    (call) => expect(loadedBy(call)).toEqual(['argbind/dist/index.js', 'argbind/dist/shared/core.js']),
  );

  test.each([
    ['a.json', ['json']],
    ['a.yaml', ['yaml', 'js-yaml']],
    ['a.toml', ['toml', 'smol-toml']],
  ])('%s loads %j, and no other format or package', (file, expected) => {
    const names = loadedBy(`bind(Tool, [], { configFiles: ['${file}'] })`).flatMap(
      (path) => /(?<=formats\/)\w+(?=\.feature)|^(?!argbind)[^/]+/.exec(path) ?? [],
    );
    expect([...new Set(names)]).toEqual(expected);
  });
});

test('what loads after the module cache was emptied, as by jest.resetModules, joins the same copy', () => {
  const code = `const { bind, bindingOf, Option } = require('argbind');
    class Tool { port = 0; }
    Option()(Tool.prototype, 'port');
    for (const file in require.cache) delete require.cache[file];
    console.log(bindingOf(bind(Tool, '--port 1')).count('port'));`;
  expect(printed(code)).toBe(1);
});

describe('a stack trace', () => {
  /** The package's frames between a call of `bind` and a converter, the outermost last. */
  function frames(...flags: string[]) {
    const code = `const { bind, Option } = require('argbind');
      Error.stackTraceLimit = Infinity;
      class Tool { stack = ''; }
      Option({ type: { parse: () => new Error().stack } })(Tool.prototype, 'stack');
      console.log(JSON.stringify(bind(Tool, '--stack now').stack));`;
    const pattern = /at (?:(\S+) .*?\()?\S*node_modules\/argbind\/([^:]+):(\d+)/g;
    return [...printed(code, ...flags).matchAll(pattern)].map(([, name, file, line]) => ({ name, file, line }));
  }

  test('names functions as the source does', () => {
    const sources = frames('--enable-source-maps').map(({ file }) => readFileSync(join(ROOT, file), 'utf8'));
    // The bundler numbers a name that two files have, as in `convert$1`.
    const names = frames().map(({ name }) => name?.replace(/^.*\.|\$\d+$/g, ''));
    const isInSource = (name, at) => name.length > 2 && new RegExp(`\\b${name}\\b`).test(sources[at]);
    expect(names.at(-1)).toBe('bind');
    expect(names.filter((name, at) => name && !isInSource(name, at))).toEqual([]);
  });

  test('gives the source file and line, with --enable-source-maps', () => {
    const { file, line } = frames('--enable-source-maps').at(-1)!;
    const above = readFileSync(join(ROOT, file), 'utf8').split('\n').slice(0, Number(line));
    expect(above.findLast((text) => text.startsWith('export'))).toMatch(/^export function bind\b/);
    expect(above.at(-1)).toMatch(/^ .*\(/);
  });
});

test('every script ships with a source map that holds its sources', () => {
  const isMapped = (file: string) => {
    const path = join(dist, `${file}.map`);
    const { sources, sourcesContent } = existsSync(path) && JSON.parse(readFileSync(path, 'utf8'));
    return sources?.every((_, at) => sourcesContent?.[at]);
  };
  expect(scripts).toContain('shared/core.js');
  expect(scripts.filter((file) => !isMapped(file))).toEqual([]);
});

test('it installs its parsers and reflect-metadata, but not its optional peer', () => {
  const installed = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(installed).toEqual(['argbind', 'argparse', 'js-yaml', 'reflect-metadata', 'smol-toml']);
});

test('it builds no code at run time', () => {
  expect(scripts.filter((file) => /\beval[()]|\bFunction\(/.test(readFileSync(join(dist, file), 'utf8')))).toEqual([]);
});

test('it credits what it bundles', () => {
  const credited = readFileSync(join(dist, 'THIRD-PARTY-LICENSES.txt'), 'utf8').match(/^[a-z-]+(?= \d+\.\d+\.\d+$)/gm);
  expect(credited).toEqual(['get-east-asian-width']);
});
