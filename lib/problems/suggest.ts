const MOST_SUGGESTIONS = 3;
const LONGEST_TYPO = 100;

/** Prefixes and case carry no meaning when looking for a likeness: `-force` is near `--force`. */
const bare = (name: string): string => name.replace(/^[-+/]+/, '').toLowerCase();

/** Edits between two texts, where swapping two neighbours is one edit. */
function distance(from: string, to: string): number {
  let [twoBack, previous] = [[] as number[], Array.from({ length: to.length + 1 }, (_, at) => at)];
  for (let row = 1; row <= from.length; row++) {
    const current = [row];
    for (let at = 1; at <= to.length; at++) {
      const replaced = previous[at - 1]! + (from[row - 1] === to[at - 1] ? 0 : 1);
      const swaps = row > 1 && at > 1 && from[row - 1] === to[at - 2] && from[row - 2] === to[at - 1];
      current[at] = Math.min(
        previous[at]! + 1,
        current[at - 1]! + 1,
        replaced,
        swaps ? twoBack[at - 2]! + 1 : Infinity,
      );
    }
    [twoBack, previous] = [previous, current];
  }
  return previous[to.length]!;
}

/** Lower is closer; `Infinity` is too far to be what was meant. */
function remoteness(typed: string, candidate: string): number {
  if (typed === candidate) return 0;
  const longest = Math.max(typed.length, candidate.length);
  const edits = distance(typed, candidate);
  if (edits <= Math.min(Math.floor(longest / 3), 3)) return edits;
  const isPart = typed.length >= 3 && (candidate.startsWith(typed) || candidate.endsWith(`-${typed}`));
  return isPart ? 2 : Infinity;
}

/** The candidates closest to what was typed, if any is close. */
export function suggest(typed: string, candidates: readonly string[]): string[] {
  if (typed.length > LONGEST_TYPO) return [];
  const scored = [...new Set(candidates)].map((name) => ({ name, score: remoteness(bare(typed), bare(name)) }));
  const best = scored.reduce((least, { score }) => Math.min(least, score), Infinity);
  if (best === Infinity) return [];
  return scored
    .filter(({ score }) => score === best)
    .slice(0, MOST_SUGGESTIONS)
    .map(({ name }) => name);
}
