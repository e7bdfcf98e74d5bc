import { checkOf, type Check } from '../../constraints/constraint';
import { isGroupRule } from '../../constraints/group-rules';
import { definitionError, refuse } from '../../problems/definition-error';
import type { Field, GroupRuleModel, Holder } from '../model';
import { groupRuleFields } from '../rules/group-rule-fields';

/** Sorts a class's constraints into predicates and group rules. `fields` must hold those of its nested classes too. */
export function classRulesOf(
  holder: Holder,
  constraints: readonly unknown[],
  fields: ReadonlyMap<string, Field>,
): { predicates: Check[]; groupRules: GroupRuleModel[] } {
  const predicates = constraints.filter((constraint) => !isGroupRule(constraint)).map(checkOf);
  if (!predicates.every((check): check is Check => check?.scope === 'whole')) {
    throw definitionError(holder.target, {
      fault: 'has a constraint that is not for a class',
      fix: 'pass a predicate or a group rule',
    });
  }
  const groupRules = constraints.filter(isGroupRule).map((rule) => {
    refuse(holder.target, groupRuleFields(rule, holder, fields));
    return { kind: rule.kind, fields: rule.fields.map((name) => fields.get(holder.path + name)!) };
  });
  return { predicates, groupRules };
}
