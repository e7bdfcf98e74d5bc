import type { Candidate } from '../decorators/specs';
import { withoutColors } from '../help/color-codes';
import { pathsStartingWith } from '../host/list-paths';

/** What may stand in place of the word being typed. */
export interface Offer {
  /** Whole words. */
  readonly candidates: readonly Candidate[];
  /** Paths are left to the shell, which knows `~` and quoting. */
  readonly paths?: 'files' | 'directories';
  /** The start of the word that is not part of the value, such as `--out=`. */
  readonly lead: string;
}

export const NOTHING: Offer = { candidates: [], lead: '' };

export function combined(offers: readonly Offer[], lead = ''): Offer {
  const candidates = new Map(
    offers.flatMap((offer) => offer.candidates).map((candidate) => [candidate.value, candidate]),
  );
  const paths = offers.find((offer) => offer.paths === 'files') ?? offers.find((offer) => offer.paths);
  return { candidates: [...candidates.values()], paths: paths?.paths, lead };
}

/** The offer with its paths as candidates, for whoever cannot find them. `typed` is the whole word. */
export function withPathsListed({ candidates, paths, lead }: Offer, typed: string, cwd: string): Offer {
  const found = paths ? pathsStartingWith(typed.slice(lead.length), cwd) : [];
  const wanted = found.filter((path) => paths === 'files' || path.endsWith('/'));
  return { candidates: [...candidates, ...wanted.map((path) => ({ value: lead + path }))], lead };
}

export function candidate(value: string, description: string | undefined): Candidate {
  return description ? { value, description: withoutColors(description) } : { value };
}
