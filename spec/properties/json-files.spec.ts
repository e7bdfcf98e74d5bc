import fc from 'fast-check';
import { parse, type ParseError } from 'jsonc-parser';
import { DocumentGuard } from '../../lib/formats/document';
import { parseJson } from '../../lib/formats/json.feature';
import { Halt } from '../../lib/problems/finding';
import { runs, textOf } from '../support/seeded';

const read = (text: string) => parseJson(text, new DocumentGuard({ path: 'a.json', shown: 'a.json', kind: 'file' }));

function plain(value) {
  if (value?.kind === 'list') return value.items.map(plain);
  if (value?.kind === 'mapping') return Object.fromEntries(value.entries.map((one) => [one.key, plain(one.value)]));
  return value?.kind === 'string' ? value.text : value && JSON.parse(value.text);
}

function faultOf(text: string) {
  try {
    read(text);
    return undefined;
  } catch (error) {
    if (error instanceof Halt) return error.finding;
    throw error;
  }
}

const PIECES = String.raw`{ } [ ] , : " "a" "b": \ \n \u00e9 \u12 \x / // /* */ * 0 1 - + . e E true null x '`
  .split(' ')
  .concat(' ', '\t', '\n', '\u00a0', '\u2028', '\u007f', '\0', '😀');

/** A valid text, with a few pieces in place of a few of its characters. */
const mangled = fc
  .tuple(fc.json({ maxDepth: 3 }), fc.nat(), fc.nat(2), textOf(PIECES, 2))
  .map(([text, at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut));

test("a text is read exactly when VS Code's parser reads it, and to the same value", () => {
  const property = fc.property(fc.oneof(textOf(PIECES), mangled), (text) => {
    const fault = faultOf(text);
    // That parser lets a repeated key pass, and assigns to `__proto__`.
    fc.pre(!JSON.stringify(fault ?? '').includes('repeatedKey') && !text.includes('__proto__'));
    const errors: ParseError[] = [];
    const expected = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
    if (errors.length > 0) expect(fault?.code).toBe('invalid-file');
    else expect(plain(read(text))).toEqual(expected);
  });
  fc.assert(property, runs(5000));
});

test('keys and values keep their lines, and numbers their digits', () => {
  expect(read('/* a\n*/ {\n"n": // b\n1.10,\n}')).toEqual({
    kind: 'mapping',
    line: 2,
    entries: [{ key: 'n', line: 3, value: { kind: 'number', text: '1.10', line: 4 } }],
  });
});

test('a string of millions of escapes is read', () => {
  expect(plain(read(`"${'\\n'.repeat(4e6)}"`))).toHaveLength(4e6);
});

test.each([
  ['{\n"a": hunter2}', 2, 'double quotes'],
  ['{\n\na: 1}', 3, 'key in double quotes'],
  ['{"a"\n1}', 2, 'colon'],
  ['{"a":\n}', 2, 'value expected'],
  ['[1,\n2\n', 3, "']' expected"],
  ['\n["C:\\hunter2"]', 2, 'backslash twice'],
  ['\n["hunter2\n"]', 2, 'not closed'],
  ['["\thunter2"]', 1, 'tab'],
  ['{}\n/* hunter2\n\n', 2, 'never closed'],
  ['{}\n{}', 2, 'end of file'],
])('%j is refused on line %i with the words %j, and is not quoted', (text, line, words) => {
  const fault = faultOf(text);
  expect(fault?.source?.line).toBe(line);
  expect(JSON.stringify(fault)).toContain(words);
  expect(JSON.stringify(fault)).not.toContain('hunter2');
});
