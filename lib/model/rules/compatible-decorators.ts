import { checkOf } from '../../constraints/constraint';
import { isGroupRule } from '../../constraints/group-rules';
import type { Declaration } from '../../decorators/records';
import type { FlagSpec, OptionSpec } from '../../decorators/specs';
import type { Mistake } from '../../problems/definition-error';
import type { Member } from '../fields/members';

type Fault = [fault: string, fix: string] | undefined;

const isSame = (one: unknown, other: unknown): boolean => {
  if (Array.isArray(one) && Array.isArray(other)) return isSame(one[0], other[0]);
  return one === other || (typeof one === 'object' && typeof other === 'object');
};

function stackFault({ declarations }: Member): Fault {
  const count = (name: string): number => declarations.filter(({ decorator }) => decorator === name).length;
  if (declarations.length === 0) return ['has only @Constrain', 'add @Option, @Flag or @Positional'];
  if (count('Nested') > 0) return ['has @Nested beside another decorator', 'keep one'];
  if (count('Positional') > 1) return ['has @Positional twice', 'keep one'];
  if (count('Positional') > 0 && count('Flag') > 0) return ['has @Flag and @Positional', 'use @Option for the name'];
  const types = declarations.flatMap((one) => (one.decorator === 'Flag' || !one.spec.type ? [] : [one.spec.type]));
  return types.some((type) => !isSame(type, types[0]))
    ? ['states two types', 'state the same type on both']
    : undefined;
}

function optionFault({ implicit, arity, negatedValue, long, aliases }: OptionSpec): Fault {
  if (implicit !== undefined && arity !== undefined && String(arity) !== '0,1')
    return ['has implicit and arity', 'drop arity, or make it [0, 1] for a value that may stand apart'];
  if (negatedValue !== undefined && long === false && !aliases?.some((alias) => alias.startsWith('--')))
    return ['has negatedValue, but no long name to negate', 'drop long: false'];
  return undefined;
}

function flagFault({ count, value, negatable }: FlagSpec, isMethod: boolean): Fault {
  const ways = [count, value !== undefined, negatable, isMethod].filter(Boolean);
  return ways.length > 1
    ? ['mixes kinds of flag', 'keep one of count, value, negatable and being a method']
    : undefined;
}

function declarationFault({ decorator, spec }: Declaration, isMethod: boolean): Fault {
  if (decorator === 'Nested' || decorator === 'Positional') return undefined;
  if (isMethod && spec.long === false && !spec.short && !spec.aliases?.length)
    return ['is a method with no spelling', 'add short or aliases, or drop long: false'];
  return decorator === 'Option' ? optionFault(spec) : flagFault(spec, isMethod);
}

function constraintFault(constraint: unknown, isNested: boolean): Fault {
  if (isGroupRule(constraint)) return isNested ? undefined : ['has a group rule', 'move it to the class'];
  return checkOf(constraint)
    ? undefined
    : ['has a constraint that is none', 'pass a predicate or { description, check }'];
}

/** The decorators on one member, and the keys within each, must not contradict one another. */
export function compatibleDecorators(member: Member): Mistake[] {
  const { name, kind, declarations, constraints } = member;
  let found = declarations.length === 1 ? undefined : stackFault(member);
  for (const declaration of declarations) found ??= declarationFault(declaration, kind === 'method');
  for (const constraint of constraints) found ??= constraintFault(constraint, declarations[0]!.decorator === 'Nested');
  return found ? [{ member: name, fault: found[0], fix: found[1] }] : [];
}
