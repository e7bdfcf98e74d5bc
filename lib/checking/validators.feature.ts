// `validatedBy`: class-validator's failures as problems of their fields.
import type { Validator } from '../constraints/constraint';
import { failedIn, failedWithin, reasonFor, type Failed } from '../constraints/validated-by';
import type { Value } from '../conversion/value';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import type { FieldType, Holder } from '../model/model';
import { placed } from '../model/origin';
import { DefinitionError } from '../problems/definition-error';
import type { Finding, Findings } from '../problems/finding';
import type { Quote } from '../problems/quote';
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

/** By each holder's slot, its `@Nested` members of either kind. */
function nestingMembersOf({ model: { holders, collections } }: Form): Set<string>[] {
  const members = holders.map(() => new Set<string>());
  for (const { parent, member } of holders) if (parent) members[parent.slot]!.add(member);
  for (const { holder, member } of collections) members[holder.slot]!.add(member);
  return members;
}

/** The one text that gave a single value. It is taken from the supply, since most fields keep no traces. */
function quoteOf({ supply }: Value, { shape, max }: FieldType): Quote | undefined {
  if (shape !== 'single' || max > 1) return undefined;
  if (supply?.kind === 'items') return supply.items[0]?.text ? { quoted: supply.items[0].text } : undefined;
  const last = supply?.kind === 'occurrences' ? supply.occurrences.at(-1)! : undefined;
  return last?.texts.length === 1 ? { quoted: last.texts[0]!, at: last.placeOf(0) } : undefined;
}

function findingFor({ form, cells }: Sheet<Value>, name: string, reason: string, checked: Checked): Finding {
  const field = form.model.fieldsByName.get(name);
  const value = field && cells[field.slot];
  const fullName = nameIn(form, { name });
  if (value) {
    const facts = { subject: value.origin.subject, value: quoteOf(value, typeIn(form, field)), reason };
    return placed({ code: 'constraint-failed', facts }, fullName, value.origin);
  }
  const { subjects, ...otherWays } = field ? waysToSupply(form, field, checked) : { subjects: [fullName] };
  const facts = { subject: subjects[0], reason, ...otherWays };
  return { code: 'constraint-failed', facts, field: fullName, source: form.entry?.origin?.source };
}

class Validation {
  /** Each instance that is validated in its own turn, with what it held before any validator saw it. */
  private readonly instances: ReadonlyMap<object, object>;
  /** A function that throws is likely to throw the same for every instance. */
  private readonly thrown = new Set<unknown>();

  constructor(
    private readonly checked: Checked,
    private readonly findings: Findings,
  ) {
    const all = checked.sheets.flatMap(({ form }) => form.instances);
    this.instances = new Map(all.map((instance) => [instance, { ...instance }]));
  }

  check(sheet: Sheet<Value>): void {
    const nesting = nestingMembersOf(sheet.form);
    for (const holder of sheet.form.model.holders) {
      // Two functions may run the same validator.
      const reasons = new Map<string, [member: string, reason: string]>();
      for (const validator of new Set(validatorsOver(sheet.form, holder))) {
        for (const [member, failed] of this.tryOn(sheet.form, holder, validator, nesting[holder.slot]!))
          reasons.set([member, ...failed.path, failed.validator].join(' '), [member, reasonFor(failed)]);
      }
      for (const [member, reason] of reasons.values())
        this.findings.add(findingFor(sheet, holder.path + member, reason, this.checked));
    }
  }

  /** class-validator's `whitelist` deletes each member that has no validator, though it was declared and supplied. */
  restore(): void {
    for (const [instance, before] of this.instances) {
      for (const [member, value] of Object.entries(before))
        if (!Object.hasOwn(instance, member)) Reflect.set(instance, member, value);
    }
  }

  private tryOn(form: Form, holder: Holder, validator: Validator, nesting: ReadonlySet<string>): [string, Failed][] {
    const instance = form.instances[holder.slot]!;
    const on = (member: string, all: Failed[]): [string, Failed][] => all.map((failed) => [member, failed]);
    try {
      const failures = validator(instance);
      if (!Array.isArray(failures)) throw noVerdict(failures, holder);
      // What is nested has a turn of its own, whether or not its member asks for that, unless a transform made it.
      const own = failures.flatMap((failure) =>
        on(failure.property, failedIn(nesting.has(failure.property) ? { ...failure, children: [] } : failure, [])),
      );
      const hasTurn = (nested: object): boolean => this.instances.has(nested);
      return own.concat(
        [...nesting].flatMap((member) => on(member, failedWithin(instance[member], validator, hasTurn))),
      );
    } catch (thrown) {
      if (thrown instanceof DefinitionError) throw thrown;
      const reason = reasonOf(thrown);
      if (!this.thrown.has(reason)) this.findings.add({ code: 'constraint-failed', facts: { reason } });
      this.thrown.add(reason);
      return [];
    }
  }
}

export function checkValidators(checked: Checked, findings: Findings): void {
  const validation = new Validation(checked, findings);
  for (const sheet of checked.sheets) validation.check(sheet);
  validation.restore();
}
