// The property tests, thirty times as long and from a new seed. `npm run fuzz -- SEED [FACTOR]` repeats a run.
import { spawnSync } from 'node:child_process';

const [seed = String(Date.now() % 2 ** 31), factor = '30'] = process.argv.slice(2);
console.log(`seed ${seed}`);
const env = { ...process.env, FUZZ_SEED: seed, FUZZ_FACTOR: factor };
process.exitCode = spawnSync('npx', ['jest', 'spec/properties', '--testTimeout=7200000'], {
  env,
  stdio: 'inherit',
}).status;
