import type { Checked } from '../checking/checked';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';

/** How far a bind got. */
export interface Progress {
  readonly call: Call;
  readonly line: Line;
  /** None if it ended before there were instances. */
  readonly filled: Checked | undefined;
}
