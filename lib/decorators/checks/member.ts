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
export type Unless<Advice, Key> = [Advice] extends [never] ? Key : Advice;

/** The first advice of two. `never` is no advice. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/** Whether a spec has a key: a type parameter that nothing was inferred for stays `never`. */
export type Has<Stated> = [Stated] extends [undefined | false] ? false : true;

export type IsList<Value> = [NonNullable<Value>] extends [readonly unknown[]] ? true : false;

/** The type of each item of a list or map, or else the type itself. */
export type ItemOf<Value> = Value extends readonly (infer Item)[]
  ? Item
  : Value extends ReadonlyMap<string, infer Item>
    ? Item
    : Value;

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
    ? `mapOf(${SingleTypeFor<Item>})`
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
