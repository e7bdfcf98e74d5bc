import { isGroupRule } from '../../constraints/group-rules';
import { isMapType } from '../../converters/map-of';
import type { Class } from '../../converters/value-type';
import type { NestedSpec } from '../../decorators/specs';
import type { Mistake } from '../../problems/definition-error';
import { membersOf, type Member } from '../fields/members';
import type { NestedType } from '../fields/nesting';

function collectionMistake({ type, prefix }: NestedSpec, { constraints }: Member): Mistake | undefined {
  const isPlain = Array.isArray(type)
    ? type.length === 1
    : !isMapType(type) || !(Array.isArray(type.mapOf) || type.options);
  if (!isPlain) return { fault: 'has a type that is not [Class] or mapOf(Class)', fix: 'name one class' };
  if (prefix === false)
    return { fault: 'has entries, but prefix: false', fix: 'drop it, since their key needs a name' };
  if (constraints.some(isGroupRule)) return { fault: 'has a group rule', fix: 'move it to the class of the entries' };
  return undefined;
}

/** A nested class must be known, must not hold itself, and has no place among the positionals. */
export function nestableClass(
  { shape, target, isSet }: NestedType,
  member: Member,
  spec: NestedSpec,
  around: readonly Class[],
): Mistake[] {
  if (typeof target !== 'function' || [Object, Array, Map].includes(target as never))
    return [{ fault: 'does not say which class it nests', fix: 'add type, and declare that class first' }];
  if (isSet) return [{ fault: 'nests a Set', fix: `make it an array, and add type: [${target.name}]` }];
  if (around.includes(target as Class))
    return [{ fault: `nests ${target.name} within itself`, fix: 'break the cycle' }];
  const mistake = shape !== 'single' && collectionMistake(spec, member);
  if (mistake) return [mistake];
  return membersOf(target as Class)
    .filter(({ declarations }) => declarations.some(({ decorator }) => decorator === 'Positional'))
    .map(({ name }) => ({
      fault: `nests the positional ${target.name}.${name}`,
      fix: 'make that an @Option, or move it to the command',
    }));
}
