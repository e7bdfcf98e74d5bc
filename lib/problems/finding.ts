import type { ProblemFacts } from './facts';
import { LIMITS, LISTED_PROBLEMS, type Limit } from './limits';
import type { Phrase } from './phrase';
import type { ProblemCode, Source } from './problem';

type Unworded<Facts> = {
  [Key in keyof Facts as Exclude<Key, 'suggestions'>]: Key extends 'reason' ? Facts[Key] | Phrase : Facts[Key];
};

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
  [Code in ProblemCode]: { code: Code; facts: Unworded<ProblemFacts[Code]> } & Place & Hints;
}[ProblemCode];

/** Ends the reading of one input, such as a file, at a mistake that leaves nothing more to read. */
export class Halt {
  constructor(readonly finding: Finding) {}
}

export function pastLimit(limit: Limit, place?: Place): Finding {
  return { code: 'limit-exceeded', facts: { limit, most: LIMITS[limit] }, ...place };
}

/** Collects findings, keeping only those that will be listed, so that a million bad words take no memory. */
export class Findings {
  count = 0;
  private kept: Finding[] = [];

  add(finding: Finding): void {
    this.count++;
    if (this.kept.push(finding) > 4 * LISTED_PROBLEMS) this.kept = this.listed();
  }

  /** Takes back findings about a value that turned out not to count. */
  withdraw(matches: (finding: Finding) => boolean): void {
    const rest = this.kept.filter((finding) => !matches(finding));
    this.count -= this.kept.length - rest.length;
    this.kept = rest;
  }

  clear(): void {
    this.count = 0;
    this.kept = [];
  }

  /** The first findings: those on the command line by position, then the others as they were found. */
  listed(): Finding[] {
    const rank = ({ position }: Finding): number => position ?? Number.MAX_SAFE_INTEGER;
    return this.kept.sort((one, other) => rank(one) - rank(other)).slice(0, LISTED_PROBLEMS);
  }
}
