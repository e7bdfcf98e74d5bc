// Runs the real stages on a line, as far as they go without filling an instance, opening a file or calling a method.
import { check } from '../checking/check';
import { convert } from '../conversion/convert';
import type { Converted } from '../conversion/value';
import type { Line } from '../matching/line';
import type { Field } from '../model/model';
import type { Delay, Steps } from '../model/steps';
import { gather } from '../sources/gather';
import { lineAlone } from '../sources/open-sources';
import type { Supplier } from '../sources/supply';
import { isEqual } from './equality';
import { isConditionMet, orFallback, type Held, type Survey } from './survey';

/** What a bind would make of a line. */
export interface Rehearsal {
  /** The fields that would not get their values. */
  readonly wrong: readonly Held[];
  /** How much would be missing, or in conflict. */
  readonly breaches: number;
}

/** Goes on without what an async schema has yet to give, and notes whose it was. */
function withoutWaiting(steps: Steps<Converted>, delays: Delay[]): Converted {
  for (let step = steps.next(); ; step = steps.next()) {
    if (step.done) return step.value;
    delays.push(step.value.delay!);
  }
}

export function rehearse(line: Line, { parts, fields, call }: Survey, others?: Supplier): Rehearsal {
  const forms = parts.map(({ form }) => form);
  const sources = { ...lineAlone(line, forms), answers: others ? [others] : [] };
  const delays: Delay[] = [];
  const converted = withoutWaiting(convert(gather(sources, new Set(fields.map(({ field }) => field))), call), delays);
  const { sheets, findings, missingCount } = check(converted, line, call, false);
  const listed = findings.listed();
  const repeated = new Set(listed.flatMap(({ code, field }) => (code === 'repeated-option' ? field : [])));
  const isUntried = ({ holder, member }: Field): boolean =>
    delays.some((delay) => delay.target === holder.target && delay.member === member);

  const outcomes = parts.flatMap((part, at) =>
    part.fields.map((held, slot) => ({ held, got: sheets[at]!.cells[slot] })),
  );
  const wrong = outcomes.filter(({ held: { field, type, value, initial }, got }) => {
    if (!got) return !isEqual(type, value, initial);
    if (isUntried(field)) return false;
    return got.isBad || repeated.has(field.name) || !isEqual(type, value, orFallback(got.value, type));
  });
  const unmet = line.isStandalone ? [] : outcomes.filter(({ held, got }) => !got && isConditionMet(held));
  const conflicts = listed.filter(({ code }) => code === 'conflict');
  return {
    wrong: wrong.map(({ held }) => held),
    breaches: missingCount + unmet.length + conflicts.length + Number(line.lacksCommand),
  };
}
