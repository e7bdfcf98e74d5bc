import { node, project } from '../support/programs';

// Each case runs in a process of its own, under the heap that the limits are meant for.
const cwd = project({
  'case.cjs': `
    const { writeFileSync, rmSync } = require('node:fs');
    const { bindingOf, tryBind, Flag, Nested, Option, Positional, json, duration, byteSize, mapOf } = require('argbind');
    class Tool { v = 0; text = ''; n = 0; ids = [0]; words = []; list = []; }
    Flag({ short: 'v', count: true })(Tool.prototype, 'v');
    Option({ delimiter: ',' })(Tool.prototype, 'ids');
    Positional()(Tool.prototype, 'words');
    for (const name of ['text', 'n', 'list']) Option()(Tool.prototype, name);
    const types = { data: json, wait: duration, size: byteSize, day: Date, map: mapOf(String) };
    for (const name in types) Option({ type: types[name] })(Tool.prototype, name);

    const MIB = 2 ** 20;
    const times = (count, word) => Array.from({ length: count }, typeof word === 'function' ? (_, at) => word(at) : () => word);
    const file = (name, text) => (writeFileSync(name, text), process.on('exit', () => rmSync(name)), name);
    const words = (argv) => tryBind(Tool, argv, { syntax: { responseFiles: true } });
    const config = (name, text) => tryBind(Tool, [], { configFiles: [file(name, text)] });
    const dotenv = (text) => tryBind(Tool, [], { envPrefix: '', env: {}, envFiles: [file('.env', text)] });
    const chain = (depth, copies, last) => times(depth, (at) => file('f' + at, at + 1 < depth ? ('@f' + (at + 1) + ' ').repeat(copies) : last)) && ['@f0'];

    const withFields = (count, Class = class {}) => (times(count, (at) => Option({ type: String })(Class.prototype, 'f' + at)), Class);
    const Server = withFields(20);
    Option({ type: String, secret: true })(Server.prototype, 'key');
    const Fleet = withFields(1000);
    Nested({ type: [Server] })(Fleet.prototype, 'list');
    Nested({ type: mapOf(Server) })(Fleet.prototype, 'map');
    const fleet = (variables, yaml = '') => tryBind(Fleet, [], {
      env: {}, envPrefix: 'APP', envFiles: [file('.env', variables.join('\\n'))], configFiles: [file('a.yaml', yaml)], expandVariables: true,
    });

    const result = require('./input.cjs')({ MIB, times, file, words, config, dotenv, chain, fleet });
    const codes = [...new Set(result.problems?.map(({ code }) => code))].join(' ');
    const { list, map } = result.value instanceof Fleet ? result.value : {};
    const counts = map && (list.length + map.size) + ' entries, ' + bindingOf(result.value).warnings.length + ' warnings';
    console.log(JSON.stringify([codes || counts || result.status, (result.error?.message.length ?? 0) < 50_000]));`,
});

const LIMIT = 'limit-exceeded';
test.each([
  ["words(times(1e6, 'a'))", 'bound'],
  ["words(times(1e6 + 1, 'a'))", LIMIT],
  ["words('a '.repeat(1e6))", 'bound'],
  ["words('a '.repeat(3e7))", LIMIT],
  ["words(times(1e6, '--list=a'))", 'bound'],
  ["words(times(1e6, (at) => '--unknown' + at))", 'unknown-option'],
  ["words(times(1e6, '--n=x'))", 'invalid-value'],
  ["words(['-' + 'v'.repeat(3_999_999)])", 'bound'],
  ["words(['-' + 'v'.repeat(100 * MIB)])", LIMIT],
  ["words(['--text', 'x'.repeat(100 * MIB), '--ids', '1,'.repeat(3_999_999) + 1])", 'bound'],
  ["words(['--ids', ','.repeat(100 * MIB)])", LIMIT],
  ["words(['--' + 'x'.repeat(50 * MIB)])", 'unknown-option'],
  ["words(['n', 'wait', 'size', 'day', 'data'].map((name) => `--${name}=${'1'.repeat(8 * MIB)}x`))", 'invalid-value'],
  ["words(['@' + file('f', 'fifteen-letters '.repeat(1e6))])", 'bound'],
  ["words(['@' + file('f', 'a '.repeat(8 * MIB))])", LIMIT],
  ["words(['@' + file('f', '\"a\"'.repeat(5 * MIB))])", 'bound'],
  ["words(['@/dev/zero'])", LIMIT],
  ["words(chain(16, 1, 'a'))", 'bound'],
  ["words(chain(17, 1, 'a'))", LIMIT],
  ["words(chain(16, 10, 'a'))", LIMIT],
  ["words(chain(16, 10, ''))", LIMIT],
  ["words(chain(8, 10, 'x'.repeat(MIB)))", LIMIT],
  ["words(['@' + file('f', times(1e5, (at) => '@gone' + at).join(' '))])", 'unreadable-file'],
  ["dotenv(times(1e6, (at) => `N${at}=value`).join('\\n'))", 'bound'],
  ["dotenv('x\\n'.repeat(8 * MIB))", 'invalid-file'],
  ["dotenv(' '.repeat(16 * MIB + 1))", LIMIT],
  ...['json', 'yaml'].flatMap((format) => [
    [`config('a.${format}', '{"text": "' + 'x'.repeat(16 * MIB - 20) + '"}')`, 'bound'],
    [`config('a.${format}', '{"data": ' + '['.repeat(63) + ']'.repeat(63) + '}')`, 'bound'],
    [`config('a.${format}', '{"data": ' + '['.repeat(64) + ']'.repeat(64) + '}')`, LIMIT],
    [`config('a.${format}', '['.repeat(MIB))`, LIMIT],
    [`config('a.${format}', '{"data": [' + '{},'.repeat(5 * MIB) + ']}')`, LIMIT],
    [`config('a.${format}', '{' + times(2e5, (at) => '"k' + at + '": 1').join() + '}')`, 'unknown-key'],
  ]),
  ["config('a.json', '{\"list\": [' + times(1_990_000, (at) => at).join() + ']}')", 'bound'],
  ["config('a.yaml', 'list:\\n' + '- entry\\n'.repeat(1_990_000))", 'bound'],
  ["config('a.yaml', 'map:\\n' + times(990_000, (at) => ` k${at}: value\\n`).join(''))", 'bound'],
  ["config('a.yaml', '# note\\n'.repeat(2 * MIB))", 'bound'],
  [
    "config('a.yaml', 'data:\\n- &a0 [x]\\n' + times(30, (at) => `- &a${at + 1} [*a${at}, *a${at}]\\n`).join(''))",
    LIMIT,
  ],
  ["config('a.yaml', 'data:\\n- &a0 [x]\\n' + times(70, (at) => `- &a${at + 1} [*a${at}]\\n`).join(''))", LIMIT],
  ["config('a.toml', 'text = \"' + 'x'.repeat(16 * MIB - 20) + '\"')", 'bound'],
  ["config('a.toml', 'list = [' + '\"entry\",'.repeat(1_990_000) + ']')", 'bound'],
  ["config('a.toml', '[[data]]\\n'.repeat(1_800_000))", LIMIT],
  ["config('a.toml', '[[data]]\\n'.repeat(490_000))", 'bound'],
  ["config('a.toml', 'data' + '.a'.repeat(63) + ' = 1')", 'bound'],
  ["config('a.toml', 'data' + '.a'.repeat(MIB) + ' = 1')", LIMIT],
  ["config('a.toml', 'data = ' + '['.repeat(MIB))", LIMIT],
  ["fleet(['V0=a', ...times(40, (at) => `V${at + 1}=` + ('${V' + at + '}').repeat(2)), 'APP_F0=${V40}'])", LIMIT],
  ["fleet(['V=', 'APP_F0=' + '${V}'.repeat(4e6)])", '0 entries, 0 warnings'],
  ["fleet(['APP_F0=' + '${V:-'.repeat(3e6)])", '0 entries, 0 warnings'],
  ["fleet(['APP_LIST_4000000000_F0=a'])", 'invalid-value'],
  [
    "fleet([], 'list:\\n' + ('-' + times(20, (at) => `\\n f${at}: a`).join('') + '\\n').repeat(30_000))",
    '30000 entries, 0 warnings',
  ],
  ["fleet([], 'list:\\n' + '- {key: swordfish, f0: [a]}\\n'.repeat(30_000))", 'invalid-value'],
  ["fleet([], 'list:\\n' + '- {key: swordfish, g: 1}\\n'.repeat(30_000))", 'unknown-key'],
  ["fleet([], 'list:\\n' + '- {}\\n'.repeat(600_000))", LIMIT],
  ['fleet(times(30_000, (at) => `APP_LIST_${29_999 - at}_KEY=a`))', '30000 entries, 0 warnings'],
  ['fleet(times(30_000, (at) => `APP_LIST_${at + 1}_F0=a`))', 'invalid-value'],
  [
    "fleet(times(30_000, (at) => `APP_LIST_${at}_KYE=a`), 'list:\\n' + '- {}\\n'.repeat(30_000))",
    '30000 entries, 30000 warnings',
  ],
  [
    'fleet(times(30_000, (at) => `APP_MAP_K${at}_F0=a`), `map: {${times(30_000, (at) => `k${at}: {}`)}}`)',
    '30000 entries, 0 warnings',
  ],
  ['fleet(times(20_000, (at) => `APP_STRAY_${at}=a`))', '0 entries, 0 warnings'],
  [
    'fleet(times(20_000, (at) => `APP_F${at % 1000}${String.fromCharCode(65 + at / 1000)}=a`))',
    '0 entries, 20000 warnings',
  ],
])('%s: %s', (input, outcome) => {
  require('node:fs').writeFileSync(
    `${cwd}/input.cjs`,
    `module.exports = ({ MIB, times, file, words, config, dotenv, chain, fleet }) => ${input};`,
  );
  const { stdout, stderr, signal } = node(cwd, ['--max-old-space-size=512', 'case.cjs'], { timeout: 100_000 });
  expect(stdout ? JSON.parse(stdout) : `${signal} ${stderr.slice(0, 300)}`).toEqual([outcome, true]);
});
