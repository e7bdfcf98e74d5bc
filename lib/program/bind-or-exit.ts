import { instanceOf } from '../binding/outcome';
import { stages } from '../binding/stages';
import type { Class } from '../converters/value-type';
import { stderrOf, stdoutOf } from '../host/host';
import { exit } from '../host/process';
import { suspendUntilExit } from '../host/suspend';
import { writeBeforeExit } from '../host/write';
import { Call } from '../model/call';
import type { Model } from '../model/model';
import { NO_SETTINGS, type Settings } from '../model/settings';
import { performNow } from '../model/steps';
import { definitionError } from '../problems/definition-error';
import type { Argv } from '../syntax/argv';
import { endingFor, warningText } from './output';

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
  const call = new Call(target, argv, settings, {});
  refusePrompts(call.root.model);
  const outcome = performNow(stages(call));
  const { stop, laterText, filled } = outcome;
  filled?.sources.forms.forEach(({ model }) => refusePrompts(model));
  if (laterText) suspendUntilExit(laterText.then((text) => writeBeforeExit(stdoutOf(settings), text)));
  if (stop) {
    const { stream, text, exitCode } = endingFor(stop, outcome);
    writeBeforeExit(stream === 'stdout' ? stdoutOf(settings) : stderrOf(settings), text);
    exit(exitCode);
  }
  const warnings = warningText(outcome);
  if (warnings) writeBeforeExit(stderrOf(settings), warnings);
  return instanceOf(outcome);
}
