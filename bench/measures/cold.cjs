// Milliseconds to load a tool, define it and parse once, in this fresh process.
const { LINE } = require('./line.cjs');

const [name, ...first] = process.argv.slice(2);
const start = process.hrtime.bigint();
require(`../tools/${name}.cjs`).parse([...first, ...(first.length > 0 ? [] : LINE)]);
const elapsed = Number(process.hrtime.bigint() - start) / 1e6;
console.log(elapsed);
