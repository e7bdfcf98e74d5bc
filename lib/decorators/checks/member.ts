/** A member as the compiler sees it through a decorator. */
export interface Member<Value = unknown, IsMethod extends boolean = boolean> {
  /** The type of a field, or of a method's first parameter. */
  value: Value;
  isMethod: IsMethod;
}

type MethodMember<Method> = Method extends (...args: infer Args) => unknown
  ? Member<Args extends [] ? unknown : Args[0], true>
  : never;

type StandardMember<Context> = Context extends { kind: 'method'; access: { get(object: never): infer Method } }
  ? MethodMember<Method>
  : Context extends { access: { set(object: never, value: infer Value): void } }
    ? Member<Value, false>
    : Member;

type LegacyMember<Value, Descriptor> = [Descriptor, Value] extends [object, (...args: never) => unknown]
  ? MethodMember<Value>
  : Member<Value, false>;

/** The member that a decorator's arguments stand for. A private member is `unknown` to legacy decorators. */
export type MemberOf<Target, Key, Descriptor> = Key extends { kind: string }
  ? StandardMember<Key>
  : Key extends keyof Target
    ? LegacyMember<Target[Key], Descriptor>
    : Member;

/**
 * The type of a decorator's second parameter: whatever is passed, if the declaration is sound, or else the advice
 * as a string type, which the compiler then prints as the type it expected.
 */
export type Unless<Advice, Key> = [Advice] extends [never] ? Key : Unnamed<Advice>[0];

/** Several pieces of advice would print as the name of the type that found them, unless their union is made anew. */
type Unnamed<Advice> = Advice extends unknown ? [Advice] : never;

/**
 * Joined to the type of a decorator, it has two of them compared by what they accept, not by their type arguments, so
 * that `ReturnType<typeof Option>` holds any `Option(…)`.
 */
export type Structural = object;

/** The first advice of two. `never` is no advice. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** Whether a spec has a key: a type parameter that nothing was inferred for stays `never`. */
export type Has<Stated> = [Stated] extends [undefined | false] ? false : true;

export type IsList<Value> = [NonNullable<Value>] extends [readonly unknown[]] ? true : false;

/** A Map has every method of a `ReadonlySet`, and must be ruled out. */
export type IsSet<Value> = [Value] extends [ReadonlyMap<unknown, unknown>]
  ? false
  : [Value] extends [ReadonlySet<unknown>]
    ? true
    : false;

/** Whether the type admits only some strings or numbers. A template tells an enum from `number`; `extends` cannot. */
export type IsNarrow<Value> =
  | (Value extends string ? (string extends Value ? never : true) : never)
  | (Value extends number ? (`${number}` extends `${Value}` ? never : true) : never)
  | (Value extends bigint ? (bigint extends Value ? never : true) : never)
  | ([Extract<Value, boolean>] extends [never] ? never : boolean extends Value ? never : true) extends never
  ? false
  : true;

export type Collection = readonly unknown[] | ReadonlyMap<string, unknown> | ReadonlySet<unknown>;

/** The type of each item of a list, map or set, or else the type itself. */
export type ItemOf<Value> = Value extends readonly (infer Item)[]
  ? Item
  : Value extends ReadonlyMap<string, infer Item>
    ? Item
    : Value extends ReadonlySet<infer Item>
      ? Item
      : Value;

/** As `ItemOf`, but in a map of lists, the type of each item of the lists. */
export type SingleItemOf<Value> =
  Value extends ReadonlyMap<string, infer Item>
    ? Item extends readonly (infer Single)[]
      ? Single
      : Item
    : ItemOf<Value>;

/** How advice names a type. */
export type NameOf<Value> = [Value] extends [string]
  ? 'a string'
  : [Value] extends [number]
    ? 'a number'
    : [Value] extends [boolean]
      ? 'a boolean'
      : [Value] extends [bigint]
        ? 'a bigint'
        : [Value] extends [Date]
          ? 'a Date'
          : [Value] extends [readonly unknown[]]
            ? 'a list'
            : [Value] extends [ReadonlyMap<string, unknown>]
              ? 'a Map'
              : 'another type';

/** The `type` that advice proposes for a member. */
export type TypeFor<Value> = [Value] extends [readonly (infer Item)[]]
  ? `[${SingleTypeFor<Item>}]`
  : [Value] extends [ReadonlyMap<string, infer Item>]
    ? `mapOf(${[Item] extends [readonly (infer Single)[]] ? `[${SingleTypeFor<Single>}]` : SingleTypeFor<Item>})`
    : SingleTypeFor<Value>;

type SingleTypeFor<Value> = [Value] extends [string]
  ? 'String'
  : [Value] extends [number]
    ? 'Number'
    : [Value] extends [boolean]
      ? 'Boolean'
      : [Value] extends [bigint]
        ? 'BigInt'
        : [Value] extends [Date]
          ? 'Date'
          : [Value] extends [RegExp]
            ? 'RegExp'
            : [Value] extends [{ searchParams: unknown }]
              ? 'URL'
              : 'yourConverter';
