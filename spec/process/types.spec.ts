import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { folder, ROOT } from '../support/folder';

const pathOf = (name) => join(ROOT, 'spec', 'types', `${name}.ts`);
const SOUND = ['accepted', 'wrappers'];
const WRONG = ['refused', 'habits'];

/** The lines of a file that end in a comment, each with the comment's words. */
const adviceIn = (name) =>
  readFileSync(pathOf(name), 'utf8')
    .split('\n')
    .map((text, line) => ({ line, words: /\S +\/\/ (.+)/.exec(text)?.[1] }))
    .filter(({ words }) => words);

const UNRESOLVED = /^Unable to resolve signature.*\n/;

const OPTIONS = {
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

const errorsIn = (program, name) =>
  program.getSemanticDiagnostics(program.getSourceFile(pathOf(name))).map(({ file, start, messageText }) => ({
    line: file.getLineAndCharacterOfPosition(start).line,
    text: ts.flattenDiagnosticMessageText(messageText, '\n'),
  }));

describe.each([true, false])('with experimentalDecorators %s', (experimentalDecorators) => {
  const program = ts.createProgram([...SOUND, ...WRONG].map(pathOf), {
    ...OPTIONS,
    strict: true,
    experimentalDecorators,
  });

  test.each(SOUND)('%s.ts compiles', (name) => expect(errorsIn(program, name)).toEqual([]));

  test.each(WRONG)('each mistake in %s.ts is refused, with its advice, in a few lines', (name) => {
    const errors = errorsIn(program, name);
    expect(errors).toEqual(adviceIn(name).map(({ line, words }) => ({ line, text: expect.stringContaining(words) })));
    expect(errors.filter(({ text }) => text.split('\n').length > 4)).toEqual([]);
  });

  test('the advice on a habit is the first thing said of the expected type', () => {
    const advisesFirst = /^.*? (is not assignable to (parameter of )?|does not exist in )type '(Advised\w*<)?"/;
    expect(errorsIn(program, 'habits').filter(({ text }) => !advisesFirst.test(text.replace(UNRESOLVED, '')))).toEqual(
      [],
    );
  });
});

describe('installed in a project that checks its libraries and has no @types/node', () => {
  const errorsOf = (text, options = {}) => {
    const root = folder({ 'main.ts': text });
    for (const part of ['package.json', 'dist/types']) {
      cpSync(join(ROOT, part), join(root, 'node_modules', 'argbind', part), { recursive: true });
    }
    const settings = { ...OPTIONS, strict: true, skipLibCheck: false, lib: ['lib.es2022.d.ts'], types: [], ...options };
    return ts
      .getPreEmitDiagnostics(ts.createProgram([join(root, 'main.ts')], settings))
      .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
  };

  test('exported wrappers of the decorators get declarations', () => {
    expect(errorsOf(readFileSync(pathOf('exported'), 'utf8'), { declaration: true })).toEqual([]);
  });

  test('a decorator that lacks its brackets is told of them', () => {
    const text = "import { Flag } from 'argbind'; export class Tool { @Flag force = false; size = 1 }";
    expect(errorsOf(text)).toContainEqual(expect.stringContaining('@Flag()'));
  });
});

test('an editor offers the keys of a spec, and not those that only get advice', () => {
  const path = pathOf('typing');
  const text = "import { Option } from 'argbind'; Option({  });";
  const service = ts.createLanguageService({
    getCompilationSettings: () => ({ ...OPTIONS, strict: true }),
    getScriptFileNames: () => [path],
    getScriptVersion: () => '1',
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === path ? text : ts.sys.readFile(name)),
    getCurrentDirectory: () => ROOT,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile: ts.sys.readFile,
  });
  const keys = service.getCompletionsAtPosition(path, text.indexOf('  }'), {}).entries.map(({ name }) => name);
  expect(keys).toEqual(expect.arrayContaining(['short', 'type', 'negatedValue']));
  expect(keys.filter((key) => ['default', 'alias', 'subcommands', 'length'].includes(key))).toEqual([]);
});

test('every public name has TSDoc', () => {
  const entries = ['', 'completion', 'docs', 'nest', 'testing'].map((name) =>
    join(ROOT, 'dist', 'types', name, 'index.d.ts'),
  );
  const program = ts.createProgram(entries, { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const names = entries.flatMap((entry) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(entry))),
  );
  const resolved = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol);
  expect(names.length).toBeGreaterThan(80);
  expect(
    names.filter((symbol) => resolved(symbol).getDocumentationComment(checker).length === 0).map(({ name }) => name),
  ).toEqual([]);
});

test.each([
  [
    'the checks that tsc --init turns on',
    { strict: true, exactOptionalPropertyTypes: true, noUncheckedIndexedAccess: true },
  ],
  ['no strict checks', { strict: false, experimentalDecorators: true }],
])('sound declarations compile with %s', (_, checks) => {
  const program = ts.createProgram(SOUND.map(pathOf), { ...OPTIONS, ...checks });
  expect(SOUND.flatMap((name) => errorsIn(program, name))).toEqual([]);
});
