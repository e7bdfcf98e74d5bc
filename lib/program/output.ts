import type { Attempt } from '../binding/attempt';
import { reportOf } from '../help/texts';
import { HelpRequested } from '../problems/help-requested';
import type { UsageError } from '../problems/usage-error';

/** What to print before a program ends, and the code that it ends with. */
export interface Ending {
  readonly stream: 'stdout' | 'stderr';
  readonly text: string;
  readonly exitCode: number;
}

export function withLineEnd(text: string): string {
  return text === '' || text.endsWith('\n') ? text : `${text}\n`;
}

export function endingFor(stop: HelpRequested | UsageError, { matcher, settings }: Attempt): Ending {
  if (stop instanceof HelpRequested) return { stream: 'stdout', text: withLineEnd(stop.text), exitCode: 0 };
  return {
    stream: 'stderr',
    text: withLineEnd(reportOf(stop, matcher.node, settings)),
    exitCode: stop.exitCode,
  };
}
