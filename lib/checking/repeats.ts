import type { Value } from '../conversion/value';
import { nodeAt, type Line } from '../matching/line';
import { typeIn, type Form } from '../model/form';
import type { Findings } from '../problems/finding';

/** Reports the second occurrence of each option that may be given only once. */
export function checkRepeats({ field, supply, calls }: Value, form: Form, line: Line, findings: Findings): void {
  if (supply?.kind !== 'occurrences' || (calls ?? supply.rows).length < 2) return;
  const hasOnceSyntax = line.node.chain.some(({ syntax }) => syntax.once);
  if (!hasOnceSyntax && !field.options.some(({ spec }) => spec.once)) return;
  // A subclass has its own model of an inherited option, so the two are known by the spec that they share.
  const [seen, reported] = [new Set<object>(), new Set<object>()];
  for (const row of calls?.map(({ origin }) => origin.row!) ?? supply.rows) {
    const { use, position } = supply.segment.at(row);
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
