// Microseconds for one parse by each program. They take turns, so that a busy moment of the machine hits them alike.
const assert = require('node:assert/strict');
const { median } = require('./median.cjs');

const ROUNDS = 31;
const ROUND_MS = 40;
const LINE =
  '-v --host example.org --port=8080 -I a -I b --mode fast --retries 3 -fq --timeout=2.5 in.txt out.txt'.split(' ');
const EXPECTED = {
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

function timeOf(parser) {
  const from = performance.now();
  for (let done = 0; done < parser.calls; done++) parser.last = parser.parse(LINE);
  return (performance.now() - from) / parser.calls;
}

const parsers = process.argv.slice(2).map((program) => ({ program, calls: 100, times: [], ...require(program) }));
for (const { program, parse, tidy = (found) => found } of parsers) {
  const found = tidy(parse(LINE));
  assert.deepEqual(Object.fromEntries(Object.keys(EXPECTED).map((key) => [key, found[key]])), EXPECTED, program);
}
for (let round = -10; round < ROUNDS; round++) {
  for (const parser of parsers) {
    const time = timeOf(parser);
    if (round < 0) parser.calls = Math.ceil(ROUND_MS / time);
    else parser.times.push(time * 1000);
  }
}
console.log(JSON.stringify(parsers.map(({ times }) => median(times))));
