import { attemptNow } from '../binding/attempt-now';
import type { Class } from '../converters/value-type';
import { stderrOf, stdoutOf } from '../host/host';
import { exit } from '../host/process';
import { suspendUntilExit } from '../host/suspend';
import { writeBeforeExit } from '../host/write';
import type { Model } from '../model/model';
import { rootOf } from '../model/commands/root-of';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { definitionError } from '../problems/definition-error';
import type { Argv } from '../syntax/argv';
import { endingFor } from './output';
import { warningText } from './warning-text';

/** Refused even when it would not ask, so that the mistake shows at once and not on the day a value is missing. */
function refusePrompts({ prompted: [field], target }: Model): void {
  if (field)
    throw definitionError(target, {
      member: field.name,
      fault: 'has a prompt',
      fix: 'use bindAsync or run, which can ask',
    });
}

/**
 * As `bind`, but prints help to stdout and exits with 0, or problems to stderr and exits with 2.
 * @throws DefinitionError for a mistake in the class, or for one that needs `bindAsync`.
 * @example const { port, root } = bindOrExit(Serve);
 */
export function bindOrExit<T extends object>(target: Class<T>, argv?: Argv, settings: Settings = NO_SETTINGS): T {
  refusePrompts(rootOf(target, settings).model);
  const attempt = attemptNow(target, argv, settings);
  const { stop, laterText, fillings } = attempt;
  for (const { node } of fillings) refusePrompts(node.model);
  if (laterText) suspendUntilExit(laterText.then((text) => writeBeforeExit(stdoutOf(settings), text)));
  if (stop) {
    const { stream, text, exitCode } = endingFor(stop, attempt);
    writeBeforeExit(stream === 'stdout' ? stdoutOf(settings) : stderrOf(settings), text);
    exit(exitCode);
  }
  const warnings = warningText(attempt);
  if (warnings) writeBeforeExit(stderrOf(settings), warnings);
  return fillings[0]!.instance as T;
}
