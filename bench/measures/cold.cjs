// Milliseconds to load a tool, define it and parse once, in this fresh process.
const { LINE } = require('./line.cjs');

const [name, ...words] = process.argv.slice(2);
const argv = words.length > 0 ? words : LINE;

async function measure() {
  const isModule = name.endsWith('.mjs');
  // Node's own module loader starts on first use, which is no cost of the tool's.
  if (isModule) await import('./line.cjs');
  const start = process.hrtime.bigint();
  (isModule ? await import(`../tools/${name}`) : require(`../tools/${name}.cjs`)).parse(argv);
  return Number(process.hrtime.bigint() - start) / 1e6;
}
measure().then((elapsed) => console.log(elapsed));
