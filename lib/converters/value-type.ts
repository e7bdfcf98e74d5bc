import type { Converter } from './converter';
import type { MapType } from './map-of';
import type { StandardSchema } from './standard-schema';

/** Any class, abstract or not, whatever its constructor takes. */
export type Class<Instance = object> = abstract new (...args: never) => Instance;

/** The `type` of one value: a constructor, a function from text, a converter or a Standard Schema. */
export type SingleType = ((text: string) => unknown) | Converter<unknown> | StandardSchema | Class<unknown>;

/** The `type` of a list: `[T]`. */
export type ListType = readonly [SingleType];

/** What `type` takes: the type of one value, `[T]` for a list, or `mapOf(T)` for a map. */
export type ValueType = SingleType | ListType | MapType;

/** What `type` takes in `@Nested`: a class, `[Class]` for a list of instances, or `mapOf(Class)` for a map of them. */
export type NestedType = Class | readonly [Class] | MapType<Class>;

/** The value that a `type` gives. */
export type ValueOf<Type> = Type extends { readonly '~standard': { readonly types?: infer Types } }
  ? NonNullable<Types> extends { readonly output: infer Output }
    ? Output
    : unknown
  : Type extends readonly [infer Item]
    ? ValueOf<Item>[]
    : Type extends MapType<infer Item>
      ? Map<string, ValueOf<Item>>
      : SingleValueOf<Type>;

type SingleValueOf<Type> = Type extends StringConstructor
  ? string
  : Type extends NumberConstructor
    ? number
    : Type extends BooleanConstructor
      ? boolean
      : Type extends Class<infer Instance>
        ? InstanceValueOf<Type, Instance>
        : Type extends { parse(text: string, context: never): infer Parsed }
          ? Parsed
          : Type extends (text: string) => infer Returned
            ? Returned
            : never;

/** A class gives what its static `parse` returns. `Date.parse` and `URL.parse` are not the converters that are used. */
type InstanceValueOf<Type, Instance> = Instance extends Date | { searchParams: unknown }
  ? Instance
  : Type extends { parse(text: string, context: never): infer Parsed }
    ? Parsed
    : Instance;
