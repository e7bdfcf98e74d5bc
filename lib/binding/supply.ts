import type { Field } from '../model/model';
import type { Origin } from '../model/origin';

/** The text that an item was read from, and where it stood. */
export interface Trace {
  readonly text: string;
  readonly origin: Origin;
}

/** What one source has given a field so far. For a method, it is what one call will get. */
export class Supply {
  /** Set once a problem has been reported for it. It still counts as supplied, but never reaches the instance. */
  isBad = false;
  /** By list index or map key, and under 0 for a single value. Kept only for fields that need them. */
  traces: Map<number | string, Trace> | undefined = undefined;

  constructor(
    readonly field: Field,
    /** The last occurrence, the variable or the key. */
    public origin: Origin,
    public value: unknown,
  ) {}
}
