import { isExclusive } from '../constraints/group-rules';
import type { Field, GroupRuleModel } from '../model/model';
import { keysOf, subjectsOf, variablesOf } from '../model/names';
import type { Finding, Findings } from '../problems/finding';
import type { Filling } from './filling';
import type { Supply } from './supply';

/** Whether a field's absence is no problem of its own, such as when the file that may hold it is broken. */
export type Excuse = (field: Field, filling: Filling) => boolean;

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
      if (origin.rank > highest) filling.forget(field);
    }
  }
}

/** Whether a supplied field shuts this one out, so that there is no point in asking for it. */
export function isShutOut(filling: Filling, field: Field): boolean {
  const rules = filling.node.model.groupRules.filter((rule) => isExclusive(rule) && rule.fields.includes(field));
  return rules.some(({ fields }) => present(filling, fields).length > 0);
}

/** An option of many words that took more than it had to, which is where a missing positional's words may have gone. */
function greedyOption({ segment }: Filling): string | undefined {
  const greedy = segment.occurrences.findLast(
    ({ use, texts }) => use && use.option.max > 1 && texts.length > use.option.min,
  );
  return greedy?.subject;
}

function missing(filling: Filling, fields: readonly Field[], neededBy?: string): Finding {
  const { table, program, model } = filling.node;
  const subjects = fields.flatMap((field) => subjectsOf(field, table));
  const only = fields.length === 1 ? fields[0] : undefined;
  if (!only) return { code: 'missing-required', facts: { subjects, neededBy } };
  const readsConfig = !!program.configFiles?.length || model.configOptions.length > 0;
  const facts = {
    subjects,
    neededBy,
    variable: variablesOf(only, program.envPrefix)[0],
    key: readsConfig ? keysOf(only)[0]?.join('.') : undefined,
    takenBy: only.positional && greedyOption(filling),
  };
  return { code: 'missing-required', facts, field: only.name };
}

function checkRule(filling: Filling, rule: GroupRuleModel, isExcused: Excuse, findings: Findings): void {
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
export function checkPresence(filling: Filling, isExcused: Excuse, findings: Findings): void {
  for (const field of filling.types.required) {
    if (!filling.has(field) && !isExcused(field, filling)) findings.add(missing(filling, [field]));
  }
  for (const rule of filling.node.model.groupRules) checkRule(filling, rule, isExcused, findings);
}
