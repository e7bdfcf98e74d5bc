import type { Checked } from '../checking/checked';
import { checkInstances } from '../checking/instances';
import { awaited, type Steps } from '../model/steps';
import { loadReport } from './report-door';
import { callMethod, methodCallsIn, type MethodCall } from './methods';
import { stoppedBy, type Outcome } from './outcome';

/** Gives the filled instances to the program's own code: to its conditions and constraints, and then to its methods. */
export function* conclude(filled: Checked): Steps<Outcome> {
  const progress = { call: filled.call, line: filled.line, filled };
  let current: MethodCall | undefined;
  try {
    const { findings } = checkInstances(filled);
    if (findings.count > 0) return { ...progress, stop: loadReport().errorOf(findings, progress) };
    for (current of methodCallsIn(filled.sheets)) yield* awaited(callMethod(current));
  } catch (thrown) {
    return stoppedBy(thrown, progress, current?.value.field.name, current?.value.origin);
  }
  return progress;
}
