// The checks that need a filled instance.
import type { Value } from '../conversion/value';
import { nameIn, type Sheet } from '../model/form';
import type { Findings } from '../problems/finding';
import type { Checked } from './checked';
import { complaintsAbout, meetsConstraints } from './constraints';
import { isExcused, missing } from './presence';

const loadValidators = (): typeof import('./validators.feature') => require('../checking/validators.feature.js');

/** Asks each `required` that is a function. One that throws may have counted on a field that is missing. */
function checkConditions(checked: Checked, findings: Findings): void {
  const reported = findings.count > 0 ? new Set(findings.listed().map(({ field }) => field)) : undefined;
  const errors: unknown[] = [];
  for (const { form, cells } of checked.sheets) {
    for (const field of form.model.conditional) {
      if (cells[field.slot] || reported?.has(nameIn(form, field)) || isExcused(form, field, checked)) continue;
      try {
        const isRequired = field.spec.required as (self: object) => boolean;
        if (isRequired(form.instances[field.holder.slot]!)) findings.add(missing(form, [field], checked));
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
