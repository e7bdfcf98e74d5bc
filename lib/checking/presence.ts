import { isExclusive } from '../constraints/group-rules';
import type { Value } from '../conversion/value';
import { keysOf } from '../model/fields/names';
import { nameIn, typeIn, type Form, type Sheet } from '../model/form';
import type { Field, GroupRuleModel } from '../model/model';
import { placed } from '../model/origin';
import { variablesIn } from '../model/variables-in';
import type { Finding, Findings } from '../problems/finding';
import type { Circumstances } from './checked';
import { isPresent } from './rivals';
import { waysToSupply } from './ways';

/** Whether a field's absence is no problem of its own, such as when the file that may hold it is broken. */
export function isExcused(form: Form, field: Field, { sources, mayAsk }: Circumstances): boolean {
  if (sources.envTrouble?.isPartial && variablesIn(form, field).length > 0) return true;
  if (form.entry) return !form.entry.origin || !!sources.partialEntries?.has(form);
  return (
    (mayAsk && !!field.spec.prompt) ||
    (!!sources.configTrouble?.isPartial && keysOf(field).length > 0) ||
    // The words after a subcommand's name are the subcommand's, so its parent can get none.
    (!!field.positional && field.options.length === 0 && form !== sources.forms.at(-1))
  );
}

/** An option of many words that took more than it had to, which is where a missing positional's words may have gone. */
function greedyOption(form: Form, { line, sources }: Circumstances): string | undefined {
  return line.segments[sources.forms.indexOf(form)]!.occurrences.findLast(
    ({ use, texts }) => use && use.option.max > 1 && texts.length > use.option.min,
  )?.subject;
}

/** The finding for fields of which one had to be supplied. */
export function missing(
  form: Form,
  fields: readonly Field[],
  circumstances: Circumstances,
  neededBy?: string,
): Finding {
  const ways = fields.map((field) => waysToSupply(form, field, circumstances));
  const source = form.entry?.origin?.source;
  if (fields.length > 1)
    return {
      code: 'missing-required',
      facts: { subjects: ways.flatMap(({ subjects }) => subjects), neededBy },
      source,
    };
  const takenBy = fields[0]!.positional && greedyOption(form, circumstances);
  return {
    code: 'missing-required',
    facts: { ...ways[0]!, neededBy, takenBy },
    field: nameIn(form, fields[0]!),
    source,
  };
}

function conflictAmong(form: Form, given: readonly Value[]): Finding {
  const inOrder = given.toSorted((one, other) => (one.origin.position ?? 0) - (other.origin.position ?? 0));
  const { field, origin } = inOrder.at(-1)!;
  const subjects = inOrder.map((value) => value.origin.subject);
  return placed({ code: 'conflict', facts: { subjects } }, nameIn(form, field), origin);
}

/** An implied value meets a need, but never makes one. */
function breachesOf(rule: GroupRuleModel, { form, cells }: Sheet<Value>, circumstances: Circumstances): Finding[] {
  const { kind, fields } = rule;
  const given = fields.map(({ slot }) => cells[slot]).filter(isPresent);
  if (isExclusive(rule) && given.length > 1) return [conflictAmong(form, given)];
  const isWanted = (field: Field): boolean => !isExcused(form, field, circumstances);
  if (kind === 'exactlyOne' || kind === 'atLeastOne')
    return given.length === 0 && fields.every(isWanted) ? [missing(form, fields, circumstances)] : [];
  const cause = given.find(
    (value) => value.kind !== 'implied' && (kind === 'allOrNone' || (kind === 'requires' && value.field === fields[0])),
  );
  // One that is required in any case has been reported already.
  const isUnreported = (field: Field): boolean => !!cells[field.slot] || !typeIn(form, field).isRequired;
  return fields
    .filter((field) => cause && !isPresent(cells[field.slot]) && isWanted(field) && isUnreported(field))
    .map((field) => missing(form, [field], circumstances, cause!.origin.subject));
}

/** Reports required fields that nothing supplied, and breaches of group rules. Returns how many say what is missing. */
export function checkPresence(sheet: Sheet<Value>, circumstances: Circumstances, findings: Findings): number {
  const { form, cells } = sheet;
  let missingCount = 0;
  const report = (finding: Finding): void => {
    findings.add(finding);
    if (finding.code === 'missing-required') missingCount++;
  };
  for (const field of form.types.required) {
    if (!cells[field.slot] && !isExcused(form, field, circumstances)) report(missing(form, [field], circumstances));
  }
  for (const rule of form.model.groupRules) breachesOf(rule, sheet, circumstances).forEach(report);
  return missingCount;
}
