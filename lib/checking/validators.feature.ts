// `validatedBy`: class-validator's failures as problems of their fields.
import type { ValidationFailure, Validator } from '../constraints/constraint';
import { messagesIn } from '../constraints/validated-by';
import type { Value } from '../conversion/value';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import type { Holder } from '../model/model';
import { placed } from '../model/origin';
import type { Finding, Findings } from '../problems/finding';
import { reasonOf } from '../problems/refusal';
import type { Checked } from './checked';
import { noVerdict } from './constraints';
import { waysToSupply } from './ways';

/** Those stated on a class, or on any that nests it. */
function validatorsOver(form: Form, holder: Holder): Validator[] {
  const own = holder.predicates.flatMap(({ rule }) => rule.validator ?? []);
  if (holder.parent) return [...own, ...validatorsOver(form, holder.parent)];
  return form.entry ? [...own, ...validatorsOver(form.entry.owner, form.entry.field.holder)] : own;
}

function findingFor({ form, cells }: Sheet<Value>, name: string, reason: string, checked: Checked): Finding {
  const field = form.model.fieldsByName.get(name);
  const value = field && cells[field.slot];
  const fullName = nameIn(form, { name });
  if (value) {
    const quote = typeIn(form, field).shape === 'single' ? value.traces?.[0]?.quote : undefined;
    const facts = { subject: value.origin.subject, value: quote, reason };
    return placed({ code: 'constraint-failed', facts }, fullName, value.origin);
  }
  const { subjects, ...otherWays } = field ? waysToSupply(form, field, checked) : { subjects: [fullName] };
  const facts = { subject: subjects[0], reason, ...otherWays };
  return { code: 'constraint-failed', facts, field: fullName, source: form.entry?.origin?.source };
}

function checkHolder(sheet: Sheet<Value>, holder: Holder, checked: Checked, findings: Findings): void {
  const { form } = sheet;
  const { holders, collections } = form.model;
  // Each of these is validated in its own turn, whether or not its member asks for that.
  const isNested = (name: string): boolean =>
    holders.some(({ path }) => path === `${name}.`) || collections.some((field) => field.name === name);
  const reported = new Set<string>();
  for (const validator of new Set(validatorsOver(form, holder))) {
    let failures: readonly ValidationFailure[] = [];
    try {
      failures = validator(form.instances[holder.slot]!);
    } catch (thrown) {
      findings.add({ code: 'constraint-failed', facts: { reason: reasonOf(thrown) } });
    }
    if (!Array.isArray(failures)) throw noVerdict(failures, holder);
    for (const failure of failures as readonly ValidationFailure[]) {
      const name = holder.path + failure.property;
      for (const [rule, message] of messagesIn(isNested(name) ? { ...failure, children: [] } : failure)) {
        if (!reported.has(`${name} ${rule}`)) findings.add(findingFor(sheet, name, message, checked));
        reported.add(`${name} ${rule}`);
      }
    }
  }
}

export function checkValidators(checked: Checked, findings: Findings): void {
  for (const sheet of checked.sheets) {
    for (const holder of sheet.form.model.holders) checkHolder(sheet, holder, checked, findings);
  }
}
