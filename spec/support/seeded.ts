import fc from 'fast-check';

/** Quick and the same every time. `npm run fuzz` sets another seed and many more runs, but no more than `most`. */
export function runs(count: number, most = Infinity) {
  const numRuns = Math.min(count * Number(process.env.FUZZ_FACTOR ?? 1), most);
  return { seed: Number(process.env.FUZZ_SEED ?? 1), numRuns };
}

/** Text put together from these pieces. */
export const textOf = (pieces: readonly string[], maxLength = 8) =>
  fc.array(fc.constantFrom(...pieces), { maxLength }).map((parts) => parts.join(''));
