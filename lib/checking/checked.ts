import type { Converted, Value } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Sheet } from '../model/form';
import type { Findings } from '../problems/finding';
import type { Sources } from '../sources/sources';

/** What the checks must know besides the values. */
export interface Circumstances {
  readonly call: Call;
  readonly line: Line;
  readonly sources: Sources;
  /** Whether prompts may still ask for what is missing. */
  readonly mayAsk: boolean;
}

/** The values that count, and every problem so far. */
export interface Checked extends Circumstances {
  readonly converted: Converted;
  readonly sheets: readonly Sheet<Value>[];
  readonly findings: Findings;
  /** How many of the findings say that something is missing. */
  readonly missingCount: number;
}
