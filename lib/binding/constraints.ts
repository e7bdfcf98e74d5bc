import type { Check, Complaint } from '../constraints/constraint';
import { isThenable } from '../converters/thenable';
import type { Field, Holder } from '../model/model';
import { definitionError } from '../problems/definition-error';
import type { Filling } from './filling';
import { dropOutranked } from './presence';
import type { Supply, Trace } from './supply';
import { applyTransforms } from './transforms';

function complaintsAbout(
  value: unknown,
  check: Check,
  filling: Filling,
  holder: Holder,
  member?: string,
): readonly Complaint[] {
  const complaints = check.complaints(value, filling.attempt);
  if (Array.isArray(complaints)) return complaints;
  if (isThenable(complaints)) complaints.then(undefined, () => {});
  const fix = 'return true, false or messages at once; for async checks, use a schema as the type';
  throw definitionError(holder.target, { member, fault: 'has a constraint that gave no verdict', fix });
}

function judge(filling: Filling, supply: Supply, check: Check, value: unknown, trace: Trace | undefined): void {
  const { field } = supply;
  for (const reason of complaintsAbout(value, check, filling, field.holder, field.member)) {
    const origin = trace?.origin ?? supply.origin;
    const facts = { subject: origin.subject, value: field.spec.secret ? undefined : trace?.text, reason };
    filling.report(supply, { code: 'constraint-failed', facts }, origin);
  }
}

function checkSupply(filling: Filling, supply: Supply): void {
  const { field, value } = supply;
  const { shape, transforms } = filling.types.of[field.slot]!;
  // A transform may move items about, and then their traces no longer match.
  const traces = shape === 'single' || transforms.length === 0 ? supply.traces : undefined;
  const wholeTrace = shape === 'single' ? traces?.get(0) : undefined;
  for (const check of field.checks) {
    if (check.scope === 'item' && (Array.isArray(value) || value instanceof Map)) {
      for (const [place, item] of value.entries())
        judge(filling, supply, check, item, wholeTrace ?? traces?.get(place));
    } else {
      judge(filling, supply, check, value, wholeTrace);
    }
  }
}

/** Checks what was supplied to these fields. An initializer is never checked. */
export function checkFields(filling: Filling, fields: readonly Field[]): void {
  for (const field of fields) {
    for (const supply of filling.suppliesOf(field)) {
      if (!supply.isBad) checkSupply(filling, supply);
    }
  }
}

/** Gives each filled instance to its class's predicates, nested ones first. */
export function checkInstances(filling: Filling): void {
  for (const holder of filling.node.model.holders.toReversed()) {
    for (const predicate of holder.predicates) {
      for (const reason of complaintsAbout(filling.instances[holder.slot], predicate, filling, holder)) {
        filling.attempt.findings.add({
          code: 'constraint-failed',
          facts: { reason },
          field: holder.path.slice(0, -1) || undefined,
        });
      }
    }
  }
}

/** Transforms and checks everything that the sources supplied. */
export function checkValues(filling: Filling): void {
  applyTransforms(filling, filling.types.transformed);
  dropOutranked(filling);
  checkFields(filling, filling.types.constrained);
}
