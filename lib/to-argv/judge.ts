import type { Line } from '../matching/line';
import { RANK } from '../model/origin';
import type { Supplier } from '../sources/supply';
import { isAsBound } from './equality';
import { otherSourcesOf } from './other-sources';
import { rehearse, type Rehearsal } from './rehearsal';
import type { Held, Survey } from './survey';

/** Says whether a line gives the values, both by itself and beside the variables and files that the bind had. */
export class Judge {
  /** Whether the bind could be repeated whole. If not, what is still missing is for the caller to supply. */
  readonly isStrict: boolean;
  private readonly others: Supplier | undefined;
  /** The same, but only for the fields that are left out. */
  private readonly forLeftOut: Supplier | undefined;

  constructor(private readonly survey: Survey) {
    const { bind, fields } = survey;
    const leftOut = fields.flatMap(({ isWritable, given }) => (!isWritable && given?.supply ? given.origin : []));
    const others = (this.others = otherSourcesOf(survey));
    const written = new Set(fields.flatMap(({ isWritable, field }) => (isWritable ? field : [])));
    this.forLeftOut = others && {
      supplyFor: (form, field, notes) => (written.has(field) ? undefined : others.supplyFor(form, field, notes)),
    };
    this.isStrict =
      bind?.findings.count === 0 &&
      leftOut.every(({ rank }) => rank !== RANK.line && rank !== RANK.prompt) &&
      fields.every((held) => !held.isWritable || isAsBound(held));
  }

  verdictOn(line: Line): Rehearsal {
    const { survey, others } = this;
    const alone = rehearse(line, survey, this.forLeftOut);
    const beside = others ? rehearse(line, survey, others) : alone;
    const disturbed = beside.wrong.filter(dependsOnWords);
    const wrong = [...alone.wrong, ...beside.wrong].filter(({ isWritable }) => isWritable);
    // A class's own constraints may have been passed only because they were skipped.
    const lostExcuse = !!survey.bind?.line.isStandalone && !line.isStandalone;
    const breaches = beside.breaches + alone.breaches + Number(lostExcuse);
    return { wrong: [...new Set(wrong)], breaches: breaches + disturbed.length };
  }
}

/** A field that is left out may still be implied or outranked by one that is written. */
function dependsOnWords(held: Held): boolean {
  const { form, field, isWritable } = held;
  if (isWritable || field.isMethod || !isAsBound(held)) return false;
  const { implications, groupRules } = form.model;
  return (
    implications.some(({ values }) => values.some(([implied]) => implied === field)) ||
    groupRules.some(({ fields }) => fields.includes(field))
  );
}
