import type { ItemOf, Member } from './member';

/** The names of an instance's fields, with those of nested classes as `'db.host'`. */
export type FieldName<Instance, Depth extends unknown[] = []> = {
  [Key in keyof Instance & string]:
    | Key
    | (NonNullable<Instance[Key]> extends Opaque
        ? never
        : Depth['length'] extends 3
          ? `${Key}.${string}`
          : `${Key}.${FieldName<NonNullable<Instance[Key]>, [...Depth, unknown]>}`);
}[keyof Instance & string];

type Opaque = string | number | bigint | boolean | Date | RegExp | Iterable<unknown> | ((...args: never) => unknown);

type HasField<Instance, Path> = Path extends keyof Instance
  ? true
  : Path extends `${infer Head extends keyof Instance & string}.${infer Rest}`
    ? HasField<NonNullable<Instance[Head]>, Rest>
    : string extends Path
      ? true
      : false;

type Checked<Constraint> = Constraint extends ((value: infer Value) => unknown) | { check(value: infer Value): unknown }
  ? Value
  : never;

type UnknownFields<Instance, Field> = Field extends string
  ? HasField<Instance, Field> extends true
    ? never
    : `the class has no field '${Field}'`
  : never;

/** What is wrong with each of some constraints on a class; `never` if nothing is. */
export type ClassConstraintAdvice<Instance, Constraint> = Constraint extends {
  scope: 'group';
  fields: readonly (infer Field)[];
}
  ? UnknownFields<Instance, Field>
  : Constraint extends { scope: 'item' }
    ? 'this constraint belongs on a field'
    : [Instance] extends [Checked<Constraint>]
      ? never
      : 'the predicate is for another class';

type FieldConstraintAdvice<Value, Constraint> = Constraint extends { scope: 'group' }
  ? 'a group rule belongs on the class'
  : Constraint extends { scope: 'item' }
    ? [ItemOf<Value>] extends [Checked<Constraint>]
      ? never
      : 'a constraint is for another type of value than the member has'
    : [Value] extends [Checked<Constraint>]
      ? never
      : [ItemOf<Value>] extends [Checked<Constraint>]
        ? 'a check gets the whole list: wrap it in each(…)'
        : 'a constraint is for another type of value than the member has';

/** What is wrong with each of some constraints on a member; `never` if nothing is. */
export type MemberConstraintAdvice<M extends Member, Constraint> = unknown extends M['value']
  ? never
  : FieldConstraintAdvice<NonNullable<M['value']>, Constraint>;
