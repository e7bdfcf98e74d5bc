import { check } from '../checking/check';
import type { Checked } from '../checking/checked';
import { convert } from '../conversion/convert';
import type { Converted } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Field } from '../model/model';
import type { Steps } from '../model/steps';
import { gather } from '../sources/gather';
import type { Sources } from '../sources/sources';

/** The sources of a bind, while values may still lead to more of them. */
export interface Inquiry {
  readonly sources: Sources;
  /** What has been converted on the way, which is not converted again. */
  readonly earlier: Converted | undefined;
  /** Whether prompts would have asked for what is missing, had there been no other problem. */
  readonly mayAsk: boolean;
}

/** What the sources would give as they are. Nothing is filled, and the problems are for the caller alone. */
export function* trial(inquiry: Inquiry, line: Line, call: Call, only?: ReadonlySet<Field>): Steps<Checked> {
  const converted = yield* convert(gather(inquiry.sources, only), call, inquiry.earlier);
  return check(converted, line, call, true);
}
