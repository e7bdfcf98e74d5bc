import type { FieldType, OptionModel } from '../model/model';
import type { Filling } from './filling';

/** `syntax.once` spares what is meant to add up. */
function addsUp({ role }: OptionModel, { shape }: FieldType): boolean {
  return role === 'count' || shape !== 'single';
}

/** Reports the second occurrence of each option that may be given only once. */
export function checkRepeats(filling: Filling): void {
  const { syntax } = filling.node;
  // A subclass has its own model of an inherited option, so the two are known by the spec that they share.
  const counts = new Map<string, Map<object, number>>();
  for (const { use, field, position } of filling.segment.occurrences) {
    const option = use?.option;
    if (
      !option?.field ||
      !field ||
      !(option.spec.once ?? (syntax.once && !addsUp(option, filling.types.of[field.slot]!)))
    )
      continue;
    const bySpec = counts.get(field.name) ?? new Map<object, number>();
    const count = (bySpec.get(option.spec) ?? 0) + 1;
    counts.set(field.name, bySpec.set(option.spec, count));
    if (count === 2)
      filling.attempt.findings.add({
        code: 'repeated-option',
        facts: { option: use!.typed },
        field: field.name,
        position,
      });
  }
}
