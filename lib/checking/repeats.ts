import type { Value } from '../conversion/value';
import { nodeAt, type Line } from '../matching/line';
import type { Occurrence } from '../matching/occurrence';
import { typeIn, type Form } from '../model/form';
import type { Findings } from '../problems/finding';

export function isRepeated({ supply, calls }: Value): boolean {
  return supply?.kind === 'occurrences' && (calls ?? supply.occurrences).length > 1;
}

/** Reports the second occurrence of each option that may be given only once. */
export function checkRepeats({ field, supply, calls }: Value, form: Form, line: Line, findings: Findings): void {
  if (supply?.kind !== 'occurrences' || !(line.node.hasOnceSyntax || field.options.some(({ spec }) => spec.once)))
    return;
  // A subclass has its own model of an inherited option, so the two are known by the spec that they share.
  const [seen, reported] = [new Set<object>(), new Set<object>()];
  for (const { use, position } of calls?.map(({ origin }) => origin as Occurrence) ?? supply.occurrences) {
    if (!use) continue;
    const { spec, role } = use.option;
    const addsUp = role === 'count' || typeIn(form, field).shape !== 'single';
    if (seen.has(spec) && !reported.has(spec) && (spec.once ?? (!addsUp && nodeAt(line, position).syntax.once))) {
      findings.add({ code: 'repeated-option', facts: { option: use.typed }, field: field.name, position });
      reported.add(spec);
    }
    seen.add(spec);
  }
}
