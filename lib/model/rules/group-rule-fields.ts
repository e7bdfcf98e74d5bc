import type { GroupRule } from '../../constraints/group-rules';
import type { Mistake } from '../../problems/definition-error';
import type { Field, Holder } from '../model';

/** A rule about a field that does not exist would never fire. */
export function groupRuleFields(rule: GroupRule, holder: Holder, fields: ReadonlyMap<string, Field>): Mistake[] {
  if (rule.fields.length === 0) return [{ fault: `has ${rule.kind}() with no fields`, fix: 'name some' }];
  return rule.fields
    .filter((name) => !fields.has(holder.path + name))
    .map((name) => ({
      fault: `has ${rule.kind}() with '${name}', which is no field`,
      fix: "name a member that has @Option, @Flag or @Positional, or one in a nested class as 'db.host'",
    }));
}
