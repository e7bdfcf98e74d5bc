import type { Class, MapType, NestedType } from '../../converters/value-type';
import type { Member } from './member';

type Made<Type> =
  Type extends Class<infer Instance>
    ? Instance
    : Type extends readonly [Class<infer Instance>]
      ? Instance[]
      : Type extends MapType<Class<infer Instance>>
        ? Map<string, Instance>
        : never;

type ShapeOf<Value> = [Value] extends [readonly unknown[]]
  ? 'list'
  : [Value] extends [ReadonlyMap<string, unknown>]
    ? 'map'
    : 'single';

/** By the shape of the member, then by the shape that the type makes. */
type Misfit = {
  list: Record<'single' | 'map', 'the member is a list: write type: [YourClass]'> & {
    list: 'the nested class does not fit the items of the member';
  };
  map: Record<'single' | 'list', 'the member is a Map: write type: mapOf(YourClass)'> & {
    map: 'the nested class does not fit the values of the member, or its keys are not any string';
  };
  single: {
    single: 'the nested class does not fit the member (a generic one needs its type arguments)';
    list: 'the type gives a list: declare the member as YourClass[], or drop the brackets';
    map: 'mapOf gives a Map: declare the member as Map<string, YourClass>';
  };
};

type MadeAdvice<Given, Value> = Given extends Value ? never : Misfit[ShapeOf<NonNullable<Value>>][ShapeOf<Given>];

/** What is wrong with the type of a nested member; `never` if nothing is, or if the spec is a plain `NestedSpec`. */
export type NestedAdvice<M extends Member, Type> = [NestedType] extends [Type]
  ? never
  : MadeAdvice<Made<Type>, M['value']>;
