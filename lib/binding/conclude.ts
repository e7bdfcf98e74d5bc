import type { Checked } from '../checking/checked';
import { checkInstances } from '../checking/instances';
import { awaited, ready, type Steps } from '../model/steps';
import { callMethod, methodCallsIn } from './methods';
import { stoppedBy, type Outcome } from './outcome';
import type { Progress } from './progress';
import { loadReport } from './report-door';

function* callMethods({ sheets }: Checked, progress: Progress): Steps<Outcome> {
  for (const call of methodCallsIn(sheets)) {
    try {
      yield* awaited(callMethod(call));
    } catch (thrown) {
      return stoppedBy(thrown, progress, call.value.field.name, call.value.origin);
    }
  }
  return progress;
}

/** Gives the filled instances to the program's own code: to its conditions and constraints, and then to its methods. */
export function conclude(filled: Checked): Steps<Outcome> {
  const progress = { call: filled.call, line: filled.line, filled };
  try {
    const { findings } = checkInstances(filled);
    if (findings.count > 0) return ready({ ...progress, stop: loadReport().errorOf(findings, progress) });
  } catch (thrown) {
    return ready(stoppedBy(thrown, progress));
  }
  const hasMethods = filled.sheets.some(({ form }) => form.model.methods.length > 0);
  return hasMethods ? callMethods(filled, progress) : ready(progress);
}
