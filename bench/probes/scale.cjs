// Time and memory for a line of so many words: `-Idir file`, over and over.
const assert = require('node:assert/strict');
const { getHeapStatistics, GCProfiler } = require('node:v8');
const { median } = require('./median.cjs');

const { parse } = require(process.argv[2]);
const pairs = Number(process.argv[3]) / 2;
const lineOf = (length) => Array.from({ length }, (_, at) => [`-Idir${at}`, `file${at}`]).flat();
const [short, words] = [lineOf(8), lineOf(pairs)];

const { include, files } = parse(words);
assert.deepEqual(
  include.flatMap((folder, at) => [`-I${folder}`, files[at]]),
  words,
);
for (let round = 0; round < 20_000; round++) parse(short);

const times = [];
const peaks = [];
// Timed apart from the forced collections below, which would hide what a long line costs the collector.
for (let round = 0; round < 21; round++) {
  const from = performance.now();
  parse(words);
  times.push(performance.now() - from);
}
for (let round = 0; round < 5; round++) {
  globalThis.gc();
  const profiler = new GCProfiler();
  profiler.start();
  const before = getHeapStatistics().used_heap_size;
  parse(words);
  // The heap is at its fullest either just before a collection or at the end.
  const after = getHeapStatistics().used_heap_size;
  const collected = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize);
  peaks.push(Math.max(after, ...collected) - before);
}
console.log(JSON.stringify({ ms: median(times), megabytes: median(peaks) / 1e6 }));
