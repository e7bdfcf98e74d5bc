import { inEnglish } from './english';
import { shareIdentity } from './identity';
import type { Phrase } from './phrase';

/** What a built-in converter throws. It is data, not an `Error`: a stack trace per bad word would be wasted. */
export class Refusal {
  constructor(
    readonly reason: Phrase | string,
    /** The words that would have been accepted, from which suggestions are picked. */
    readonly candidates?: readonly string[],
  ) {}

  /** For a converter of the program's own that calls a built-in one and catches what it throws. */
  get message(): string {
    return typeof this.reason === 'string' ? this.reason : inEnglish(this.reason);
  }
}

shareIdentity(Refusal, 'Refusal');

/** The reason in whatever a converter, check or transform threw. */
export function reasonOf(thrown: unknown): Phrase | string {
  if (thrown instanceof Refusal) return thrown.reason;
  return String((thrown as Error | null | undefined)?.message ?? thrown);
}
