// Time and memory for a line of so many words: the benchmark's line, over and over.
const { getHeapStatistics, GCProfiler } = require('node:v8');
const { LINE, median } = require('./line.cjs');
const { parse } = require('../tools/argbind.cjs');

const words = Array.from({ length: Number(process.argv[2]) / LINE.length }, () => LINE).flat();
for (let round = 0; round < 20_000; round++) parse(LINE);

const times = [];
const peaks = [];
// Timed apart from the forced collections below, which would hide what a long line costs the collector.
for (let round = 0; round < 21; round++) {
  const start = performance.now();
  parse(words);
  times.push(performance.now() - start);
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
console.log(JSON.stringify({ ms: median(times), bytes: median(peaks) }));
