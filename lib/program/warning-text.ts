import type { Attempt } from '../binding/attempt';
import type { Filling } from '../binding/filling';
import { allWarnings } from '../binding/warnings';
import { booleanOf } from '../converters/boolean';
import { warningsReport } from '../help/texts';

function mayWarn({ node, segment }: Filling): boolean {
  return (
    node.model.statesDeprecated || segment.freeRows.some((row) => booleanOf(segment.at(row).attached!) !== undefined)
  );
}

/** The bind's warnings as text for stderr; empty if there are none. Most lines are cleared without loading any wording. */
export function warningText(attempt: Attempt): string {
  const warnings = attempt.warnings || attempt.fillings.some(mayWarn) ? allWarnings(attempt) : [];
  return warnings.length > 0 ? warningsReport(warnings, attempt.matcher.node, attempt.settings) : '';
}
