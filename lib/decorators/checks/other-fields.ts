import type { Fits, Hint } from './constant';
import type { ImpliesHabit } from './habits';

/** A value that has no fields, whatever properties it has. */
export type Opaque =
  string | number | bigint | boolean | Date | RegExp | Iterable<unknown> | ((...args: never) => unknown);

/** A private or protected member is no key of its class, but it does stop the class from having a public one. */
type IsHidden<Instance, Name extends string> = Instance extends object & { [Key in Name]?: unknown } ? false : true;

/** The type of the field at a path such as `'db.host'`, in a tuple; `never` if there is none. */
export type FieldAt<Instance, Path> = Path extends keyof Instance
  ? [Instance[Path]]
  : Path extends `${infer Head extends keyof Instance & string}.${infer Rest}`
    ? FieldAt<NonNullable<Instance[Head]>, Rest>
    : string extends Path
      ? [unknown]
      : Path extends string
        ? [Instance, IsHidden<Instance, Path extends `${infer Head}.${string}` ? Head : Path>] extends [object, true]
          ? [unknown]
          : never
        : never;

/** The instance that a decorator's arguments stand for. It is `never` in a decorator that is made for any class. */
type InstanceOf<Target, Key> = string extends Key
  ? never
  : Known<Key extends { access: { has(object: infer This): boolean } } ? This : Target>;

type Known<Instance> = unknown extends Instance ? never : [keyof Instance] extends [never] ? never : Instance;

/** As `FieldAt`, but it does not look into a text, a list or a map. */
type ImpliedFieldAt<Instance, Path> = Path extends `${infer Head}.${infer Rest}`
  ? Head extends keyof Instance
    ? NonNullable<Instance[Head]> extends Opaque
      ? never
      : ImpliedFieldAt<NonNullable<Instance[Head]>, Rest>
    : FieldAt<Instance, Path>
  : FieldAt<Instance, Path>;

type NameHint<Name> = Name extends `${string}-${string}` ? ": write the member's name, not its option's" : '';

type ImplicationAdvice<Name extends string, Constant, Field> = [Field] extends [never]
  ? `implies names '${Name}', but the class has no such field${NameHint<Name>}`
  : Field extends [infer Value]
    ? Fits<Constant, Value> extends true
      ? never
      : `implies must give '${Name}' a value that it can hold${Hint<Constant, Value>}`
    : never;

type ImpliesAdvice<Instance, Implied, Name = keyof Implied> = [Instance] extends [never]
  ? never
  : unknown extends Implied
    ? never
    : Implied extends readonly unknown[] | ((...args: never) => unknown)
      ? ImpliesHabit
      : Name extends keyof Implied & string
        ? ImplicationAdvice<Name, Required<Implied>[Name], ImpliedFieldAt<Instance, Name>>
        : never;

/** Keys are compared first, since a question about the whole of a generic class may stay open. */
type IsInstanceOf<Instance, Self> = [keyof Instance, keyof Self] extends [keyof Self, keyof Instance]
  ? true
  : [Instance] extends [Self]
    ? true
    : false;

type ConditionAdvice<Instance, Condition> = Condition extends (self: infer Self) => unknown
  ? unknown extends Self
    ? never
    : IsInstanceOf<Instance, Self> extends true
      ? never
      : 'the function of required gets an instance of this class: change the type of its parameter'
  : never;

/** What is wrong with the keys that speak of the rest of the class, `implies` and `required`; `never` if nothing is. */
export type OtherFieldsAdvice<Target, Key, Implied, Required> =
  | (Implied extends object ? ImpliesAdvice<InstanceOf<Target, Key>, Implied> : never)
  | (Required extends object ? ConditionAdvice<InstanceOf<Target, Key>, Required> : never);
