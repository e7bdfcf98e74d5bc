import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/folder';

const [accepted, refused] = ['accepted', 'refused'].map((name) => join(ROOT, 'spec', 'types', `${name}.ts`));
const advice = readFileSync(refused, 'utf8')
  .split('\n')
  .flatMap(
    (text, line) =>
      /\S +\/\/ (.+)/
        .exec(text)
        ?.slice(1)
        .map((words) => ({ line, words })) ?? [],
  );

const OPTIONS = {
  noEmit: true,
  skipLibCheck: true,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.NodeNext,
  types: ['node'],
};

describe.each([true, false])('with experimentalDecorators %s', (experimentalDecorators) => {
  const program = ts.createProgram([accepted, refused], { ...OPTIONS, strict: true, experimentalDecorators });
  const errorsIn = (path) =>
    program.getSemanticDiagnostics(program.getSourceFile(path)).map(({ file, start, messageText }) => ({
      line: file.getLineAndCharacterOfPosition(start).line,
      text: ts.flattenDiagnosticMessageText(messageText, '\n'),
    }));

  test('sound declarations compile', () => expect(errorsIn(accepted)).toEqual([]));

  test('each wrong one is refused, with its advice, in a few lines', () => {
    const errors = errorsIn(refused);
    expect(errors).toEqual(advice.map(({ line, words }) => ({ line, text: expect.stringContaining(words) })));
    expect(errors.filter(({ text }) => text.split('\n').length > 3)).toEqual([]);
  });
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
  const program = ts.createProgram([accepted], { ...OPTIONS, ...checks });
  const errors = program.getSemanticDiagnostics(program.getSourceFile(accepted));
  expect(errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'))).toEqual([]);
});
