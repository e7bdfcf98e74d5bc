import type { Fits } from './constant';
import type { ImpliesHabit } from './habits';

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

type ImplicationAdvice<Name extends string, Constant, Field> = [Field] extends [never]
  ? `implies names '${Name}', but the class has no such field`
  : Field extends [infer Value]
    ? Fits<Exclude<Constant, undefined>, Value> extends true
      ? never
      : `implies must give '${Name}' a value that it can hold${Constant extends string ? TextHint<Value> : ''}`
    : never;

type TextHint<Value> = [Extract<Value, string>] extends [never] ? ', not its text' : '';

type ImpliesAdvice<Instance, Implied, Name = keyof Implied> = [Instance] extends [never]
  ? never
  : unknown extends Implied
    ? never
    : Implied extends readonly unknown[]
      ? ImpliesHabit
      : Name extends keyof Implied & string
        ? ImplicationAdvice<Name, Implied[Name], FieldAt<Instance, Name>>
        : never;

type ConditionAdvice<Instance, Required> = Required extends (self: infer Self) => unknown
  ? unknown extends Self
    ? never
    : [Instance] extends [Self]
      ? never
      : 'the function of required gets an instance of this class: change the type of its parameter'
  : never;

/** What is wrong with the keys that speak of the rest of the class, `implies` and `required`; `never` if nothing is. */
export type OtherFieldsAdvice<Target, Key, Implied, Required> =
  | (Implied extends object ? ImpliesAdvice<InstanceOf<Target, Key>, Implied> : never)
  | (Required extends object ? ConditionAdvice<InstanceOf<Target, Key>, Required> : never);
