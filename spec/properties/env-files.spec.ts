import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bind, bindingOf, Command, Option, tryBind } from 'argbind';
import { parse as parseDotenv } from 'dotenv';
import fc from 'fast-check';
import { folder } from '../support/folder';
import { describeWith } from '../support/programs';
import { runs, textOf } from '../support/seeded';

const NAMES = ['A', 'B', 'C', 'D'];

@Command({ envFiles: ['.env'] })
class Variables {
  @Option({ env: 'A', allowEmpty: true, type: String }) A?: string;
  @Option({ env: 'B', allowEmpty: true, type: String }) B?: string;
  @Option({ env: 'C', allowEmpty: true, type: String }) C?: string;
  @Option({ env: 'D', allowEmpty: true, type: String }) D?: string;
}

const cwd = folder();

/** The variables that a file gives, or its problems. An exception fails the test. */
function read(text: string, settings = {}) {
  writeFileSync(join(cwd, '.env'), text);
  const result = tryBind(Variables, [], { env: {}, cwd, ...settings });
  return result.status === 'bound' ? { values: { ...result.value } } : { problems: result.problems };
}

const name = fc.constantFrom(...NAMES);
const oneOf = fc.constantFrom;

test('any file gives values, or problems that name one of its lines', () => {
  const names = ['\nA=', '\nB=', '\nC=', 'A', 'é', 'export ', '='];
  const references = ['${A}', '${B}', '${B:-', '${C:-', '${', '$', '{', '}', '}', ':-'];
  const punctuation = ['"', '"', "'", '`', '```', '\\', 'C:\\', '\\\\', '#', ' ', '\t', '\n', '\r', '\u2028'];
  const isSound = (rest: string, expandVariables: boolean | undefined) => {
    const text = `D=${rest}`;
    const { problems = [] } = read(text, { expandVariables });
    for (const { code, source } of problems) {
      expect(expandVariables ? ['invalid-file', 'invalid-value'] : ['invalid-file']).toContain(code);
      expect(text.split(/\r\n?|\n/)[source.line - 1]).toMatch(/\S/);
    }
  };
  const text = textOf([...names, ...references, ...punctuation], 14);
  fc.assert(fc.property(text, oneOf(true, true, false, undefined), isSound), runs(2000));
});

test('an ordinary file is read as the dotenv package reads it', () => {
  const PIECES = ['a', 'é', ' ', '=', ':', '$', '${A}', '\\t', '/'];
  const quoted = (quote: string, more: string[]) =>
    textOf([...PIECES, '#', ' #', '\n', '\\n', '\\r', '\nB=', ...more]).map((text) => quote + text + quote);
  const value = fc.oneof(
    textOf([...PIECES, '\\', '\\n', 'a"', "a'"]),
    quoted('"', ["'", '`']).filter((text) => !text.startsWith('"a:\\')),
    quoted("'", ['"', '`', '\\\\a']),
    quoted('`', ['"', "'", '\\\\a']),
  );
  const assignment = fc
    .tuple(oneOf('', '  ', 'export '), name, oneOf('=', ' = ', '=\t'), value, oneOf('', ' ', ' # a', '\t#'))
    .map((parts) => parts.join(''));
  const line = fc.oneof({ weight: 4, arbitrary: assignment }, { weight: 1, arbitrary: oneOf('', ' ', '# A="a', '#') });
  const agrees = (lines: string[], end: string) => {
    const text = lines.join('\n').replaceAll('\n', end);
    expect(read(text)).toEqual({ values: parseDotenv(text) });
  };
  fc.assert(fc.property(fc.array(line, { maxLength: 6 }), oneOf('\n', '\r\n'), agrees), runs(1500));
});

test.each([
  ['A=x#y', { A: 'x#y' }, { A: 'x' }],
  ['A=#fff', { A: '#fff' }, { A: '' }],
  ['A="x\\"y\\\\z"', { A: 'x"y\\z' }, { A: 'x\\"y\\\\z' }],
  ['A="C:\\new"', { A: 'C:\\new' }, { A: 'C:\new' }],
  ['A=x\u2028""', { A: 'x\u2028""' }, { A: 'x\u2028' }],
  ['A\n=x', undefined, { A: 'x' }],
  ['B: z', undefined, { B: 'z' }],
  ['B', undefined, {}],
  ['A="x"y', undefined, { A: '"x"y' }],
  ['A="x', undefined, { A: '"x' }],
  ["A='x\\'y'", undefined, { A: "x\\'y" }],
  ['A=\n"x"', undefined, { A: 'x' }],
])('as the manual says, %j gives %j, where dotenv gives %j', (text, ours, theirs) => {
  expect([read(text).values, parseDotenv(text)]).toEqual([ours, theirs]);
});

type Part = string | { name: string; fallback?: Part[] };

const { parts } = fc.letrec<{ parts: Part[]; part: Part }>((tie) => ({
  parts: fc.array(tie('part'), { maxLength: 3 }),
  part: fc.oneof(
    { maxDepth: 3 },
    oneOf('x', 'y z', ':-', '/'),
    fc.record({ name }),
    fc.record({ name, fallback: tie('parts') }),
  ),
}));

const write = (value: Part[]): string =>
  value
    .map((part) =>
      typeof part === 'string' ? part : `\${${part.name}${part.fallback ? `:-${write(part.fallback)}` : ''}}`,
    )
    .join('');

type Line = [name: string, value: Part[]];
const fileOf = (lines: Line[]) => lines.map(([key, value]) => `${key}="${write(value)}"\n`).join('');

/** The manual's rules, with no thought for speed. Throws where a reference leads nowhere. */
function modelValue(lines: Line[], env: Record<string, string>, at: number, path: number[] = []): string {
  if (path.includes(at)) throw new Error('cycle');
  const [own, value] = lines[at];
  const lookUp = (wanted: string): string | undefined => {
    const found = lines.findLastIndex(([key], other) => key === wanted && (wanted !== own || other < at));
    return env[wanted] || found < 0 ? env[wanted] : modelValue(lines, env, found, [...path, at]);
  };
  const expand = (part: Part): string => {
    if (typeof part === 'string') return part;
    const given = lookUp(part.name);
    if (!given && part.fallback) return part.fallback.map(expand).join('');
    if (given === undefined) throw new Error('unset');
    return given;
  };
  return value.map(expand).join('');
}

test('references are expanded as a plain model of the rules expands them', () => {
  const agrees = (lines: Line[], env: Record<string, string>) => {
    const [values, failed] = [{ ...env }, [] as string[]];
    for (const key of NAMES.filter((key) => !(key in env))) {
      const at = lines.findLastIndex(([other]) => other === key);
      try {
        if (at >= 0) values[key] = modelValue(lines, env, at);
      } catch {
        failed.push(`${key} invalid-value`);
      }
    }
    const result = read(fileOf(lines), { env, expandVariables: true });
    const problems = result.problems?.map(({ field, code }) => `${field} ${code}`).sort();
    expect(problems ?? result.values).toEqual(failed.length > 0 ? failed : values);
  };
  const env = fc.dictionary(name, oneOf('', 'outer', '${A}'), { maxKeys: 2 });
  fc.assert(fc.property(fc.array(fc.tuple(name, parts), { maxLength: 6 }), env, agrees), runs(1500));
});

describeWith(['sh'], 'a file that sets each name before it is used', () => {
  test('gives what sh gives', () => {
    const agrees = (first: string[], value: Part[], again: Part[]) => {
      const text = fileOf([...first.map((text, at): Line => [NAMES[at], [text]]), ['D', value], ['D', again]]);
      const D = execFileSync('sh', ['-c', `${text}printf %s "$D"`], { encoding: 'utf8' });
      expect(read(text, { expandVariables: true }).values?.D).toBe(D);
    };
    const first = fc.array(oneOf('', 'p', 'q r'), { minLength: NAMES.length, maxLength: NAMES.length });
    fc.assert(fc.property(first, parts, parts, agrees), runs(100, 2000));
  });
});

test('a stray variable adds a warning exactly if one edit makes it a known one', () => {
  const editsOf = (text: string) =>
    [...`${text} `].flatMap((_, at) => {
      const [start, here, rest] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
      const added = [...'AB_'].flatMap((letter) => [letter + rest, letter + here + rest]);
      return [rest, rest.charAt(0) + here + rest.slice(1), ...added].map((ending) => start + ending);
    });
  const warnsIfNear = ([stray, ...known]: string[]) => {
    class Settings {}
    known.forEach((env, at) => (Option({ env, type: String }) as PropertyDecorator)(Settings.prototype, `f${at}`));
    const { warnings } = bindingOf(bind(Settings, [], { envPrefix: 'P', env: { [stray]: 'a' } }));
    const near = known.filter((one) => editsOf(stray).includes(one));
    expect(warnings.map((warning) => near.includes(/(\w+)\?$/.exec(warning)[1]))).toEqual(near.length ? [true] : []);
  };
  const variable = textOf([...'AB_'], 5).map((text) => `P_${text}`);
  fc.assert(fc.property(fc.uniqueArray(variable, { minLength: 2, maxLength: 8 }), warnsIfNear), runs(1000));
});
