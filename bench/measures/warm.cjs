// Microseconds for one parse by each tool. They take turns, so that a busy moment of the machine hits them alike.
const assert = require('node:assert/strict');
const { LINE, median } = require('./line.cjs');

const ROUNDS = 31;
const ROUND_MS = 40;
const DEFAULTS = { dry: false, user: 'nobody', output: 'out' };
const EXPECTED = {
  ...DEFAULTS,
  verbose: true,
  force: true,
  quiet: true,
  host: 'example.org',
  mode: 'fast',
  port: 8080,
  retries: 3,
  timeout: 2.5,
  include: ['a', 'b'],
  files: ['in.txt', 'out.txt'],
};

function timeOf(tool) {
  const start = performance.now();
  for (let done = 0; done < tool.calls; done++) tool.last = tool.parse(LINE);
  return (performance.now() - start) / tool.calls;
}

const tools = process.argv
  .slice(2)
  .map((name) => ({ name, calls: 100, times: [], ...require(`../tools/${name}.cjs`) }));
for (const { name, parse, tidy = (found) => found } of tools) {
  const found = { ...DEFAULTS, ...tidy(parse(LINE)) };
  assert.deepEqual(Object.fromEntries(Object.keys(EXPECTED).map((key) => [key, found[key]])), EXPECTED, name);
}
for (let round = -10; round < ROUNDS; round++) {
  for (const tool of tools) {
    const time = timeOf(tool);
    if (round < 0) tool.calls = Math.ceil(ROUND_MS / time);
    else tool.times.push(time * 1000);
  }
}
console.log(JSON.stringify(Object.fromEntries(tools.map(({ name, times }) => [name, median(times)]))));
