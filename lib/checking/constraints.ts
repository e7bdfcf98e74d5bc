import type { Check, Complaint } from '../constraints/constraint';
import { partsOf, type Trace, type Value } from '../conversion/value';
import type { ConverterContext } from '../converters/converter';
import { isThenable } from '../converters/thenable';
import { nameIn, typeIn, type Form } from '../model/form';
import type { FieldType, Holder } from '../model/model';
import { placed } from '../model/origin';
import { definitionError, type DefinitionError } from '../problems/definition-error';
import type { Findings } from '../problems/finding';

export function noVerdict(answer: unknown, { target }: Holder, member?: string): DefinitionError {
  if (isThenable(answer)) answer.then(undefined, () => {});
  const fix = 'return true, false or messages at once; for async checks, use a schema as the type';
  return definitionError(target, { member, fault: 'has a constraint that gave no verdict', fix });
}

export function complaintsAbout(
  value: unknown,
  check: Check,
  context: ConverterContext,
  holder: Holder,
  member?: string,
): readonly Complaint[] {
  const complaints = check.complaints(value, context);
  if (!Array.isArray(complaints)) throw noVerdict(complaints, holder, member);
  return complaints;
}

/** What a check is given, and what it was read from. */
type Subject = Partial<Trace>;

/** The good items of a list or map. Those of a repeated key that gave way to a later one do not count. */
function tracedItems(traces: readonly Trace[], { pairing }: FieldType): Subject[] {
  const kept =
    pairing && !pairing.holdsLists ? [...new Map(traces.map((trace) => [trace.key, trace])).values()] : traces;
  return kept.filter(({ isBad }) => !isBad);
}

/** A bad item hides no other item's failure, but nothing can be said of the whole. */
function subjectsOf({ scope }: Check, { value, traces, isBad, supply }: Value, type: FieldType): Subject[] {
  // A transform may move items about, and then their traces no longer match.
  const isTraced = traces && supply?.kind !== 'value' && type.shape !== 'single' && type.transforms.length === 0;
  if (scope === 'item' && isTraced) return tracedItems(traces, type);
  if (isBad) return [];
  const whole = type.shape === 'single' ? traces?.[0] : undefined;
  const isMany = scope === 'item' && (Array.isArray(value) || value instanceof Map || value instanceof Set);
  const items = isMany ? [...value.values()] : [value];
  return (isMany && type.pairing?.holdsLists ? items.flat() : items).map((item) => ({ ...whole, item }));
}

/** Checks a supplied value against its field's constraints, and says whether it passed. */
export function meetsConstraints(whole: Value, form: Form, context: ConverterContext, findings: Findings): boolean {
  const { field } = whole;
  const before = findings.count;
  for (const value of partsOf(whole)) {
    if (value.kind === 'negated') continue;
    for (const check of field.checks) {
      for (const { item, quote, origin = value.origin } of subjectsOf(check, value, typeIn(form, field))) {
        for (const reason of complaintsAbout(item, check, context, field.holder, field.member)) {
          const facts = { subject: origin.subject, value: quote, reason };
          findings.add(placed({ code: 'constraint-failed', facts }, nameIn(form, field), origin));
        }
      }
    }
  }
  return findings.count === before;
}
