import type { ProblemFacts } from './facts';
import { shareIdentity } from './identity';
import { LIMITS, LISTED_PROBLEMS, type Limit } from './limits';
import type { Phrase } from './phrase';
import type { ProblemCode, Source } from './problem';
import type { Quoting } from './quote';

/** Where a mistake was made. */
export interface Place {
  field?: string;
  /** The word's place on the command line once response files are expanded. */
  position?: number;
  /** The place in `argv`, where `position` cannot tell it; `null` for a mistake that is not in any word. */
  index?: number | null;
  source?: Source;
}

interface Hints {
  /** Suggestions that are already known. */
  suggestions?: readonly string[];
  /** What to pick suggestions from, which is put off until the problem is known to be listed. */
  near?: { typed: string; candidates: () => readonly string[] };
}

/** A problem before it is worded. */
export type Finding = {
  [Code in ProblemCode]: { code: Code; facts: Quoting<Omit<ProblemFacts[Code], 'suggestions'>, Phrase> } & Place &
    Hints;
}[ProblemCode];

/** Ends the reading of one input, such as a file, at a mistake that leaves nothing more to read. */
export class Halt {
  constructor(readonly finding: Finding) {}
}

shareIdentity(Halt, 'Halt');

/** The finding of a `Halt`. Anything else that was thrown goes on its way. */
export function findingOf(thrown: unknown): Finding {
  if (thrown instanceof Halt) return thrown.finding;
  throw thrown;
}

export function pastLimit(limit: Limit, place?: Place): Finding {
  return { code: 'limit-exceeded', facts: { limit, most: LIMITS[limit] }, ...place };
}

/** Collects findings, keeping only those that will be listed, so that a million bad words take no memory. */
export class Findings {
  count = 0;
  private kept: Finding[] | undefined = undefined;

  add(finding: Finding): void {
    this.count++;
    if ((this.kept ??= []).push(finding) > 4 * LISTED_PROBLEMS) this.kept = this.listed();
  }

  addAll(others: Findings | undefined): this {
    if (!others?.kept) return this;
    others.kept.forEach((finding) => this.add(finding));
    this.count += others.count - others.kept.length;
    return this;
  }

  /** The first findings: those on the command line by position, then the others as they were found. */
  listed(): Finding[] {
    const rank = ({ position }: Finding): number => position ?? Number.MAX_SAFE_INTEGER;
    return (this.kept ?? []).toSorted((one, other) => rank(one) - rank(other)).slice(0, LISTED_PROBLEMS);
  }
}
