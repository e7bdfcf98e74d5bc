import type { Progress } from '../binding/progress';
import { wordedWarnings } from '../binding/warnings';
import { loadHelp } from '../help/door';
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

/** A bind's warnings as text for stderr; empty if there are none. */
export function warningText(progress: Progress): string {
  const warnings = wordedWarnings(progress);
  return warnings.length > 0 ? loadHelp().warningsReport(warnings, progress.line.node, progress.call.settings) : '';
}

export function endingFor(stop: HelpRequested | UsageError, progress: Progress): Ending {
  if (stop instanceof HelpRequested) return { stream: 'stdout', text: withLineEnd(stop.text), exitCode: 0 };
  const { line, call, filled } = progress;
  // `formatError` decides on all that a failure prints, which may have to be JSON.
  const warnings = filled?.findings.count && !line.node.program.formatError ? warningText(progress) : '';
  const text = warnings + withLineEnd(loadHelp().reportOf(stop, line.node, call.settings));
  return { stream: 'stderr', text, exitCode: stop.exitCode };
}
