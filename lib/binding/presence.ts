import { isExclusive } from '../constraints/group-rules';
import type { Field, GroupRuleModel } from '../model/model';
import { keysOf, variablesOf } from '../model/fields/names';
import type { Findings } from '../problems/finding';
import type { Attempt } from './attempt';
import type { Filling } from './filling';
import { missing } from './missing';
import type { Supply } from './supply';

/** Whether a field's absence is no problem of its own, such as when the file that may hold it is broken. */
function isExcused(field: Field, filling: Filling): boolean {
  const { excusesPrompts, missedFiles, fillings } = filling.attempt;
  return (
    (excusesPrompts && !!field.spec.prompt) ||
    (!!missedFiles?.has('env') && variablesOf(field, filling.node.program.envPrefix).length > 0) ||
    (!!missedFiles?.has('config') && keysOf(field).length > 0) ||
    // The words after a subcommand's name are the subcommand's, so its parent can get none.
    (field.options.length === 0 && filling !== fillings.at(-1))
  );
}

/** Makes a field unsupplied again, and takes back its problems. */
export function forget(filling: Filling, field: Field): void {
  for (const { origin } of filling.suppliesOf(field)) {
    filling.attempt.findings.withdraw(
      (finding) => finding.field === field.name && finding.source?.name === origin.source?.name,
    );
  }
  filling.supplies[field.slot] = undefined;
  filling.calls = filling.calls?.filter((call) => call.field !== field);
}

/** The supplies that count for a group rule: any but a flag that was set to false. */
function present(filling: Filling, fields: readonly Field[]): Supply[] {
  return fields
    .flatMap(({ slot }) => filling.supplies[slot] ?? [])
    .filter(({ field, value, isBad, origin }) => {
      const isFlag = field.options.some(
        ({ role }) => role === 'switch' || role === 'call' || (role === 'constant' && origin.rank > 0),
      );
      return isBad || value !== false || !isFlag;
    });
}

/** Of exclusive fields, only those from the highest source count; the others keep their initializers. */
export function dropOutranked(filling: Filling): void {
  for (const rule of filling.node.model.groupRules) {
    if (!isExclusive(rule)) continue;
    const supplies = present(filling, rule.fields);
    const highest = Math.min(...supplies.map(({ origin }) => origin.rank));
    for (const { field, origin } of supplies) {
      if (origin.rank > highest) forget(filling, field);
    }
  }
}

/** Whether a supplied field shuts this one out, so that there is no point in asking for it. */
export function isShutOut(filling: Filling, field: Field): boolean {
  const rules = filling.node.model.groupRules.filter((rule) => isExclusive(rule) && rule.fields.includes(field));
  return rules.some(({ fields }) => present(filling, fields).length > 0);
}

function checkRule(filling: Filling, rule: GroupRuleModel, findings: Findings): void {
  const { kind, fields } = rule;
  const given = present(filling, fields);
  if (isExclusive(rule) && given.length > 1) {
    const origins = given.toSorted((one, other) => (one.origin.position ?? 0) - (other.origin.position ?? 0));
    const { field, origin } = origins.at(-1)!;
    const facts = { subjects: origins.map((supply) => supply.origin.subject) };
    findings.add({ code: 'conflict', facts, field: field.name, position: origin.position, source: origin.source });
  }
  const absent = fields.filter((field) => !given.some((supply) => supply.field === field));
  if (kind === 'exactlyOne' || kind === 'atLeastOne') {
    if (given.length === 0 && !fields.some((field) => isExcused(field, filling)))
      findings.add(missing(filling, fields));
  } else if (kind === 'allOrNone' ? given.length > 0 : kind === 'requires' && given[0]?.field === fields[0]) {
    // One that is required in any case has been reported already.
    const wanted = absent.filter(
      (field) => !isExcused(field, filling) && (filling.has(field) || !filling.types.of[field.slot]!.isRequired),
    );
    for (const field of wanted) findings.add(missing(filling, [field], given[0]!.origin.subject));
  }
}

/** Reports required fields that nothing supplied, and breaches of group rules. */
export function checkPresence({ fillings }: Attempt, findings: Findings): void {
  for (const filling of fillings) {
    for (const field of filling.types.required) {
      if (!filling.has(field) && !isExcused(field, filling)) findings.add(missing(filling, [field]));
    }
    for (const rule of filling.node.model.groupRules) checkRule(filling, rule, findings);
  }
}
