import type { Attempt } from '../binding/attempt';
import { allWarnings } from '../binding/binding-of';
import { loadHelp } from '../help/load';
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
    text: withLineEnd(loadHelp().reportOf(stop, matcher.node, settings)),
    exitCode: stop.exitCode,
  };
}

/** The bind's warnings as text for stderr; empty if there are none. */
export function warningText(attempt: Attempt): string {
  const warnings = allWarnings(attempt);
  return warnings.length > 0 ? loadHelp().warningsReport(warnings, attempt.matcher.node, attempt.settings) : '';
}
