import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import ts from 'typescript';
import { ROOT } from '../support/folder';
import { project } from '../support/programs';
import { launchers, replay } from '../support/transcript';

const BLOCK = /^```(\w+)\n([^]*?)^```$/gm;
const LEGACY_ONLY = /@nestjs|class-transformer/;

const pages = ['README.md', ...readdirSync(join(ROOT, 'docs')).map((name) => `docs/${name}`)].map((path) => {
  const text = readFileSync(join(ROOT, path), 'utf8');
  const files = [...text.matchAll(BLOCK)].flatMap(([, language, code], at) => {
    const name = /^(?:\/\/|#) ([\w.-]+)\n/.exec(code)?.[1] ?? (language === 'ts' ? `example-${at}.ts` : undefined);
    return name ? [{ name, code, path: join(path.replace(/\W/g, '-'), name) }] : [];
  });
  return { path, text, files };
});

const examples = pages.flatMap(({ files }) => files);
const root = project(Object.fromEntries(examples.map(({ path, code }) => [path, code])));

function errorsWith(dialect, chosen) {
  const options = {
    strict: true,
    skipLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.NodeNext,
    types: ['node'],
    typeRoots: [join(ROOT, 'node_modules/@types')],
  };
  const program = ts.createProgram(
    chosen.filter(({ name }) => name.endsWith('.ts')).map(({ path }) => join(root, path)),
    { ...options, ...dialect },
  );
  program.emit();
  return ts
    .getPreEmitDiagnostics(program)
    .map(({ file, messageText }) => `${file?.fileName}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`);
}

let errors;
beforeAll(() => {
  mkdirSync(join(root, 'node_modules', '@nestjs'));
  const nest = ['common', 'core', 'testing'].map((name) => `@nestjs/${name}`);
  for (const name of ['zod', 'class-transformer', 'class-validator', ...nest]) {
    symlinkSync(join(ROOT, 'node_modules', name), join(root, 'node_modules', name));
  }
  errors = [
    ...errorsWith({ experimentalDecorators: true, emitDecoratorMetadata: true }, examples),
    ...errorsWith(
      {},
      examples.filter(({ code }) => !LEGACY_ONLY.test(code)),
    ),
  ];
});

test('every example compiles, in both dialects where it can', () => expect(errors).toEqual([]));

test.each(pages.filter(({ text }) => text.includes('```console\n')))(
  '$path shows what its programs print',
  ({ path, text, files }) => {
    const scripts = files.map((file) => [
      file.name.replace(/\.ts$/, ''),
      join(root, file.path.replace(/\.ts$/, '.js')),
    ]);
    const [cwd, bin] = [join(root, dirname(files[0].path)), launchers(Object.fromEntries(scripts))];
    const happened = text.replace(BLOCK, (block, language, transcript) =>
      language === 'console' ? `\`\`\`console\n${replay(transcript, cwd, bin)}\`\`\`` : block,
    );
    if (process.env.UPDATE_TRANSCRIPTS) writeFileSync(join(ROOT, path), happened);
    expect(happened).toBe(text);
  },
);

test('every link leads somewhere', () => {
  const broken = pages.flatMap(({ path, text }) =>
    [...text.replace(BLOCK, '').matchAll(/]\(([^)#]+)(?:#([^)]+))?\)/g)].flatMap(([link, file, anchor]) => {
      const target = join(ROOT, dirname(path), file);
      const isThere =
        existsSync(target) &&
        (!anchor || new RegExp(`^#+ ${anchor.replaceAll('-', '[ -]')}$`, 'im').test(readFileSync(target, 'utf8')));
      return isThere ? [] : [`${path}: ${link}`];
    }),
  );
  expect(broken).toEqual([]);
});
