import type { Class } from '../../converters/value-type';
import { designTypeOf } from '../../decorators/metadata';
import type { NestedSpec } from '../../decorators/specs';
import { refuse } from '../../problems/definition-error';
import { findStorages } from '../../decorators/transformer-storages';
import type { Member } from './members';
import type { Holder } from '../model';
import { nestableClass } from '../rules/nestable-class';
import { typeDecoratorOf } from '../types/transformer-records';

/** Where a nested class stands in its parent. */
export function nestedPlace(parent: Holder, member: Member, spec: NestedSpec): Omit<Holder, 'slot' | 'predicates'> {
  const type =
    spec.type ??
    typeDecoratorOf(findStorages(), parent.target, member.name) ??
    designTypeOf(member.declarer.prototype, member.name);
  refuse(parent.target, nestableClass(type, member.name, parent));
  const prefix = spec.prefix ?? member.name;
  return {
    target: type as Class,
    parent,
    member: member.name,
    path: `${parent.path}${member.name}.`,
    prefixes: prefix ? [...parent.prefixes, prefix] : parent.prefixes,
    group: spec.group ?? parent.group,
  };
}
