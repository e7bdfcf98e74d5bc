import type { AdvisedConstraint } from './habits';
import type { IsSet, ItemOf, Member, Or, SingleItemOf } from './member';
import type { FieldAt, Opaque } from './other-fields';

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

type Checked<Constraint> = Constraint extends ((value: infer Value) => unknown) | { check(value: infer Value): unknown }
  ? Value
  : never;

type UnknownFields<Instance, Field> = Field extends string
  ? [FieldAt<Instance, Field>] extends [never]
    ? `the class has no field '${Field}'`
    : never
  : never;

/** Where an argument is no constraint, the compiler says so and goes on with this, of which there is no more to say. */
type Stated<Constraint> = [AdvisedConstraint<string, unknown>] extends [Constraint] ? never : Constraint;

/** What is wrong with each of some constraints on a class; `never` if nothing is. */
export type ClassConstraintAdvice<Instance, Constraint> = RuleAdvice<Instance, Stated<Constraint>>;

type RuleAdvice<Instance, Constraint> = Constraint extends {
  scope: 'group';
  fields: readonly (infer Field)[];
}
  ? UnknownFields<Instance, Field>
  : Constraint extends { scope: 'item' }
    ? 'this constraint belongs on a field'
    : [Instance] extends [Checked<Constraint>]
      ? never
      : 'the predicate is for another class';

/**
 * Whether a check takes the items of a member. Only another decorator knows if the lists in a Map, or a Set, are read
 * item by item or made whole by a converter, so either reading passes.
 */
type TakesItems<Value, Taken> = [ItemOf<Value>] extends [Taken]
  ? true
  : [SingleItemOf<Value>] extends [Taken]
    ? true
    : [IsSet<Value>, Value] extends [true, Taken]
      ? true
      : false;

type FieldConstraintAdvice<Value, Constraint> = Constraint extends { scope: 'group' }
  ? 'a group rule belongs on the class'
  : Constraint extends { scope: 'item' }
    ? TakesItems<Value, Checked<Constraint>> extends true
      ? never
      : 'a constraint is for another type of value than the member has'
    : [Value] extends [Checked<Constraint>]
      ? never
      : TakesItems<Value, Checked<Constraint>> extends true
        ? 'a check gets the whole list: wrap it in each(…)'
        : 'a constraint is for another type of value than the member has';

/** In `number | false` or `number | 'off'`, the constant may be a `negatedValue`, which meets no constraint. */
type Constrained<Value> = WithoutWords<true extends Value ? Value : Exclude<Value, false>>;

type WithoutWords<Value> = string extends Value ? Value : Or<Exclude<Value, string>, Value>;

/** What is wrong with each of some constraints on a member; `never` if nothing is. */
export type MemberConstraintAdvice<M extends Member, Constraint> = unknown extends M['value']
  ? never
  : FieldConstraintAdvice<Constrained<NonNullable<M['value']>>, Stated<Constraint>>;
