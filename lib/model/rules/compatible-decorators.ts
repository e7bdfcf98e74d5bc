import { checkOf } from '../../constraints/constraint';
import { isGroupRule } from '../../constraints/group-rules';
import type { Mistake } from '../../problems/definition-error';
import type { Member } from '../fields/members';

const isSame = (one: unknown, other: unknown): boolean => {
  if (Array.isArray(one) && Array.isArray(other)) return isSame(one[0], other[0]);
  return one === other || (typeof one === 'object' && typeof other === 'object');
};

function faultOf({ declarations, constraints, kind }: Member): [fault: string, fix: string] | undefined {
  const count = (name: string): number => declarations.filter(({ decorator }) => decorator === name).length;
  if (declarations.length === 0) return ['has only @Constrain', 'add @Option, @Flag or @Positional'];
  if (count('Nested') > 0 && declarations.length > 1) return ['has @Nested beside another decorator', 'keep one'];
  if (count('Positional') > 1) return ['has @Positional twice', 'keep one'];
  if (count('Positional') > 0 && count('Flag') > 0) return ['has @Flag and @Positional', 'use @Option for the name'];

  const types = declarations.flatMap((one) => (one.decorator === 'Flag' || !one.spec.type ? [] : [one.spec.type]));
  if (types.some((type) => !isSame(type, types[0]))) return ['states two types', 'state the same type on both'];

  for (const { decorator, spec } of declarations) {
    if (decorator === 'Nested') continue;
    if (decorator !== 'Positional' && spec.long === false && !spec.short && !spec.aliases?.length) {
      return ['has no spelling', 'add short or aliases, or drop long: false'];
    }
    if (decorator === 'Option' && spec.implicit !== undefined && spec.arity !== undefined) {
      return ['has implicit and arity', 'drop one: with implicit, only an attached value is taken'];
    }
    if (decorator !== 'Flag') continue;
    const ways = [spec.count, spec.value !== undefined, spec.negatable, kind === 'method'].filter(Boolean);
    if (ways.length > 1) return ['mixes kinds of flag', 'keep one of count, value, negatable and being a method'];
  }

  const isNested = count('Nested') > 0;
  if (!isNested && constraints.some(isGroupRule)) return ['has a group rule', 'move it to the class'];
  if (constraints.every((constraint) => checkOf(constraint) || isGroupRule(constraint))) return undefined;
  return ['has a constraint that is none', 'pass a predicate or { description, check }'];
}

/**
 * The decorators on one member, and the keys within each, must not contradict one another. A new case here must also
 * fail `isPlain` in model-of.ts, which spares most members this rule.
 */
export function compatibleDecorators(member: Member): Mistake[] {
  const found = faultOf(member);
  return found ? [{ member: member.name, fault: found[0], fix: found[1] }] : [];
}
