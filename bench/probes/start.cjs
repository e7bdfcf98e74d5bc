// Milliseconds to load a program and get its result, in this fresh process. The program sees the words after its path.
const [program] = process.argv.splice(2, 1);

async function measure() {
  const from = process.hrtime.bigint();
  const result = await require(program).start();
  const ms = Number(process.hrtime.bigint() - from) / 1e6;
  console.log(JSON.stringify({ ms, result }));
}
void measure();
