// The checks that need a filled instance.
import type { Value } from '../conversion/value';
import { invalidValue } from '../converters/invalid-value';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import { placed } from '../model/origin';
import type { Finding, Findings } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Checked } from './checked';
import { complaintsAbout, meetsConstraints } from './constraints';
import { isExcused, missing } from './presence';

const loadValidators = (): typeof import('./validators.feature') => require('../checking/validators.feature.js');

function wasGivenUp({ value, field }: Value, form: Form): boolean {
  return value === undefined && typeIn(form, field).transforms.length > 0;
}

function gaveNothing({ field, origin }: Value, form: Form): Finding {
  const refusal = new Refusal(phrase('transformGaveNothing'));
  return placed(invalidValue(refusal, undefined, origin.subject), nameIn(form, field), origin);
}

/** Asks each `required` that is a function. One that throws may have counted on a field that is missing. */
function checkConditions(checked: Checked, findings: Findings): void {
  const reported = findings.count > 0 ? new Set(findings.listed().map(({ field }) => field)) : undefined;
  const errors: unknown[] = [];
  for (const { form, cells } of checked.sheets) {
    for (const field of form.model.conditional) {
      const value = cells[field.slot];
      const isOpen = value ? wasGivenUp(value, form) : !isExcused(form, field, checked);
      if (!isOpen || reported?.has(nameIn(form, field))) continue;
      try {
        const isRequired = field.spec.required as (self: object) => boolean;
        if (!isRequired(form.instances[field.holder.slot]!)) continue;
        findings.add(value ? gaveNothing(value, form) : missing(form, [field], checked));
      } catch (error) {
        errors.push(error);
      }
    }
  }
  if (errors.length > 0 && findings.count === 0) throw errors[0];
}

/** Gives each instance to its class's predicates, nested ones first. An initializer's own entry is not checked. */
function checkPredicates({ form, cells }: Sheet<Value>, { call }: Checked, findings: Findings): void {
  const { model, instances, entry } = form;
  if (entry && !entry.origin && !cells.some(Boolean)) return;
  for (let slot = model.holders.length - 1; slot >= 0; slot--) {
    const holder = model.holders[slot]!;
    for (const predicate of holder.predicates) {
      if (predicate.rule.validator) continue;
      const field = nameIn(form, { name: holder.path }).slice(0, -1) || undefined;
      const subject = entry && field;
      for (const reason of complaintsAbout(instances[slot], predicate, call, holder))
        findings.add({ code: 'constraint-failed', facts: { subject, reason }, field, source: entry?.origin?.source });
    }
  }
}

const hasValidator = ({ form }: Sheet<Value>): boolean =>
  form.model.holders.some(({ predicates }) => predicates.some(({ rule }) => rule.validator));

function judgesInstances({ form: { model } }: Sheet<Value>): boolean {
  const { conditional, collections, holders } = model;
  return conditional.length + collections.length > 0 || holders.some(({ predicates }) => predicates.length > 0);
}

/** The last stage of checking. It adds to the findings only where they leave the instances fit to be looked at. */
export function checkInstances(filled: Checked): Checked {
  const { sheets, call, line, findings, missingCount } = filled;
  if (line.isLost || findings.count > missingCount || !sheets.some(judgesInstances)) return filled;
  if (!line.isStandalone) checkConditions(filled, findings);
  if (findings.count > 0) return filled;
  for (const { form, cells } of sheets) {
    for (const { slot } of form.model.collections) if (cells[slot]) meetsConstraints(cells[slot], form, call, findings);
  }
  if (line.isStandalone) return filled;
  for (const sheet of sheets) checkPredicates(sheet, filled, findings);
  if (sheets.some(hasValidator)) loadValidators().checkValidators(filled, findings);
  return filled;
}
