import { itemTypeOf } from '../../converters/item-type';
import { isMapType } from '../../converters/map-of';
import type { Class } from '../../converters/value-type';
import { designTypeOf } from '../../decorators/metadata';
import type { NestedSpec } from '../../decorators/specs';
import { findStorages } from '../../decorators/transformer-storages';
import { kebabCase } from '../../syntax/kebab-case';
import type { FieldType, Holder } from '../model';
import { typeDecoratorOf } from '../types/transformer-records';
import type { Member } from './members';

export type HolderPlace = Omit<Holder, 'slot' | 'predicates'>;

/** What a `@Nested` member holds. `target` is not checked yet. */
export interface NestedType {
  readonly shape: FieldType['shape'];
  readonly target: unknown;
  /** Whether it is annotated as a `Set`, which cannot be nested. */
  readonly isSet?: boolean;
}

/** By `type`, else by `@Type` within the shape that `design:type` gives, else by `design:type`. */
export function nestedTypeOf(parent: Holder, { name, declarer }: Member, { type }: NestedSpec): NestedType {
  if (type)
    return { shape: Array.isArray(type) ? 'list' : isMapType(type) ? 'map' : 'single', target: itemTypeOf(type) };
  const annotation = designTypeOf(declarer.prototype, name);
  return {
    shape: annotation === Array ? 'list' : annotation === Map ? 'map' : 'single',
    target: typeDecoratorOf(findStorages(), parent.target, name) ?? annotation,
    isSet: annotation === Set,
  };
}

/** A dot at the end of a prefix is only for long names. */
export function sectionNameOf(prefix: string): string {
  return prefix.replace(/(?<=.)\.$/, '');
}

/** Where a nested class stands in its parent. */
export function nestedPlace(parent: Holder, { name }: Member, spec: NestedSpec, target: Class): HolderPlace {
  const prefix = spec.prefix ?? name;
  const section = prefix && sectionNameOf(prefix);
  return {
    target,
    parent,
    member: name,
    path: `${parent.path}${name}.`,
    prefixes: section ? [...parent.prefixes, section] : parent.prefixes,
    lead: section ? parent.lead + kebabCase(section) + (section === prefix ? '-' : '.') : parent.lead,
    group: spec.group ?? parent.group,
  };
}
