import type { Converter } from './converter';
import type { StandardSchema } from './standard-schema';

/** Any class, abstract or not, whatever its constructor takes. */
export type Class<Instance = object> = abstract new (...args: never) => Instance;

/** The `type` of one value: a constructor, a function from text, a converter or a Standard Schema. */
export type SingleType = ((text: string) => unknown) | Converter<unknown> | StandardSchema | Class<unknown>;

/** The `type` of a list: `[T]`. */
export type ListType = readonly [SingleType];

/** How `mapOf` reads a word. */
export interface MapOptions<Implicit = unknown> {
  /** What stands between a key and its value. It may not be empty. Default: `'='`. */
  readonly separator?: string;
  /** The value of a key that stands with no separator; in a map of lists, one item. Default: such a word is refused. */
  readonly implicit?: Implicit;
}

/** The `type` of a `Map` field, made by `mapOf`. */
export interface MapType<Item = SingleType | ListType, Implicit = unknown> {
  /** The type of the map's values: `T`, or `[T]` for a map of lists. */
  readonly mapOf: Item;
  /** The options as they were given. */
  readonly options?: MapOptions<Implicit> | undefined;
}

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
    : Type extends MapType<infer Item, infer Implicit>
      ? Map<string, MapValueOf<Item, unknown extends Implicit ? never : Implicit>>
      : SingleValueOf<Type>;

type MapValueOf<Item, Implicit> = Item extends readonly [infer Single]
  ? (ValueOf<Single> | Implicit)[]
  : ValueOf<Item> | Implicit;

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
