import { bindingOf, Command, json, Option } from 'argbind';
import { bound, failure, table } from '../support/table';

@Command({ envPrefix: '', envFiles: ['.env', '.env.local'], configFiles: ['mail.yaml'], expandVariables: true })
class Mail {
  @Option() from = 'unset';
  @Option() to = 'unset';
  @Option() port = 25;
  @Option({ type: json }) headers?: unknown;
  @Option({ secret: true }) password = '';
}

const dotenv = (text, env = {}) => ({ files: { '.env': text }, env });
const layered = (first, second) => ({ files: { '.env': first, '.env.local': second } });
const yaml = (text, env = {}) => ({ files: { 'mail.yaml': text }, env });
const lines = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join('\n');
/** `V0` is `first`, and each further variable up to `V<steps>` is the one before it, `times` over. */
const chain = (steps, first, times = 1) => `V0=${first}\n${lines(steps, (at) => `V${at + 1}=${`\${V${at}}`.repeat(times)}`)}\n`;

table('a reference takes the environment, else the env files in any order', Mail, [
  ['', { from: 'me@outer' }, dotenv('HOST=inner\nFROM=me@${HOST}', { HOST: 'outer' })],
  ['', { from: 'me@inner' }, dotenv('FROM=me@${HOST}\nHOST=inner', { HOST: '' })],
  ['', { from: 'me@' }, dotenv('FROM=me@${HOST}', { HOST: '' })],
  ['', { from: 'b' }, layered('HOST=a\nFROM=${HOST}', 'HOST=b')],
  ['', { from: '1 2' }, dotenv('FROM=`${größe} ${a.b-c}`\ngröße=1\na.b-c=2')],
  ['', { port: 587, headers: { '${N}': ['587'] } }, yaml('port: ${N}\nheaders:\n  ${N}: ["${N}"]', { N: '587' })],
]);

table('in its own value, a name means what it was given before', Mail, [
  ['', { to: 'a,b,c' }, layered('TO=a\nTO=${TO},b', 'TO=${TO},c')],
  ['', { to: 'a,b', from: 'a,b' }, dotenv('FROM=${TO}\nTO=${TO:-a}\nTO=${TO},b')],
  ['', 'invalid-value', dotenv('TO=${TO},b')],
]);

table('a default stands in for a variable that is unset or empty', Mail, [
  ['${A:-x y}', 'x y'],
  ['${EMPTY:-x}', 'x'],
  ['${SET:-x}', 'set'],
  ['${A:-${EMPTY:-${SET}}}!', 'set!'],
  ['${SET:-${A}}', 'set'],
  ['${A:-:-}', ':-'],
  ['${A:-{"a":{}}}', '{"a":{}}'],
  ['${SET:-{"a":{}}}', 'set'],
  ['${A:-$${SET}}', '${SET}'],
].map(([written, from]) => ['', { from }, dotenv(`EMPTY=\nSET=set\nFROM=${written}`)]));

table('what is no reference stays', Mail, [
  ['$A $$ $(A) ${ A } ${} ${A:?x} ${A:x} ${#A} ${A', '$A $$ $(A) ${ A } ${} ${A:?x} ${A:x} ${#A} ${A'],
  ['$${A} $$${A} $${', '${A} $${A} ${'],
  ['${B:-${A}', '${B:-a'],
  ['${${A}}', '${a}'],
  ["'${A} $${A}'", '${A} $${A}'],
  ['${QUOTED} ${OUTER}', '${A} ${A}'],
].map(([written, from]) => ['', { from }, dotenv(`A=a\nQUOTED='\${A}'\nFROM=${written}`, { OUTER: '${A}' })]));

test.each([
  ['a.yaml', 'port: 1\nheaders: [${A}, b]', 'double quotes around'],
  ['a.json', '{\n"port": ${A:-25}}', 'double quotes around'],
  ['a.toml', '\nport = ${A}', 'double quotes around'],
  ['a.yaml', 'from: ${A}\n to: b', 'not valid YAML'],
])('in %s, the bad syntax of %j is explained with %j', (name, text, words) => {
  const { problems } = failure(Mail, [], { files: { [name]: text }, configFiles: [name] });
  expect(problems).toMatchObject([{ code: 'invalid-file', source: { line: 2 }, message: expect.stringContaining(words) }]);
});

describe('a reference that leads nowhere', () => {
  test.each([
    ['FROM=${A}\nA=${B:-${MISSING}}', 'MISSING, which is not set'],
    ['FROM=${constructor}', 'constructor, which is not set'],
    ['FROM=${A:-x}\nA=${B}\nB=${A}', 'A refers back to itself'],
  ])('in %j is a problem of the field that uses it', (text, cause) => {
    const source = { kind: 'env', name: 'FROM', file: '.env', line: 1 };
    expect(failure(Mail, [], dotenv(text)).problems).toMatchObject([{ code: 'invalid-value', field: 'from', source, message: expect.stringContaining(cause) }]);
  });

  table('is harmless otherwise', Mail, [
    ['', { port: 1 }, dotenv('A=${B}\nB=${A}\nC=${MISSING}\nPORT=1')],
    ['--from a', { from: 'a' }, dotenv('FROM=${MISSING}')],
    ['', { from: 'b' }, layered('FROM=${MISSING}', 'FROM=b')],
  ]);
});

describe('limits', () => {
  const codesOf = (settings) => failure(Mail, [], settings).problems.map(({ code, field }) => `${field} ${code}`);

  test('references may be 64 levels deep, whichever value is read first', () => {
    expect(bound(Mail, [], dotenv(`${chain(63, 'a')}FROM=\${V63}`)).from).toBe('a');
    expect(codesOf(dotenv(`${chain(64, 'a')}FROM=\${V64}\nTO=\${V63}`))).toEqual(['from limit-exceeded']);
    expect(codesOf(dotenv(`${chain(64, 'a')}FROM=\${V63}\nTO=\${V64}`))).toEqual(['to limit-exceeded']);
  });

  test('a default within a default is a level too', () => {
    const nested = (levels) => dotenv(`FROM=${'${A:-'.repeat(levels)}a${'}'.repeat(levels)}`);
    expect(bound(Mail, [], nested(64)).from).toBe('a');
    expect(codesOf(nested(100_000))).toEqual(['from limit-exceeded']);
  });

  test('a value may grow to 16 MiB', () => {
    expect(bound(Mail, [], dotenv(`${chain(24, 'a', 2)}FROM=\${V24}`)).from).toHaveLength(2 ** 24);
    expect(codesOf(dotenv(`${chain(24, 'a', 2)}FROM=\${V24}a`))).toEqual(['from limit-exceeded']);
    expect(codesOf(dotenv(`${chain(40, 'a', 2)}FROM=\${V40}`))).toEqual(['from limit-exceeded']);
  });

  test('all values together may grow by 64 MiB', () => {
    const copies = (count) => ({ files: { '.env': chain(23, 'a', 2), 'mail.yaml': `headers:\n${lines(count, (at) => `- ${at}\${V23}`)}` } });
    expect(bound(Mail, [], copies(8)).headers).toHaveLength(8);
    expect(codesOf(copies(1000))).toEqual(['headers limit-exceeded']);
  });

  test('a variable is expanded once, however often it is named', () => {
    expect(bound(Mail, [], dotenv(`${chain(60, '', 3)}FROM=a\${V60}`)).from).toBe('a');
  });
});

test.each([
  ['FROM=smtp://${LOGIN}\nLOGIN=me:${PASSWORD}', true],
  ['FROM=smtp://${LOGIN:-me:${PASSWORD}}', true],
  ['FROM=smtp://${LOGIN:-me:${PASSWORD}}\nLOGIN=me', false],
])('with %j, the field took in a secret: %s', (text, isSecret) => {
  const explained = bindingOf(bound(Mail, [], dotenv(text, { PASSWORD: 'swordfish' }))).explain();
  expect(explained).toMatch(isSecret ? /^from +\(secret\)/m : /^from +smtp:\/\/me /m);
});

test.each([
  ['FROM=${HOST}', 1],
  ['FROM=${OTHER:-${HOST}}', 1],
  ['FROM=$${HOST} $HOST ${OTHER}', 0],
  ["FROM='${HOST}'", 0],
])('where expandVariables is not stated, %j adds %i warning', (text, count) => {
  class Plain { @Option({ env: 'FROM' }) from = ''; }
  expect(bindingOf(bound(Plain, [], { envFiles: ['.env'], ...dotenv(`HOST=a\n${text}`) })).warnings).toHaveLength(count);
});
