import type { ChoiceOf } from '../../converters/choices';
import type { ValueOf, ValueType } from '../../converters/value-type';
import type { Has, IsList, ItemOf, Member, NameOf, TypeFor } from './member';

/** Whether the type admits only some strings or numbers. A template tells an enum from `number`; `extends` cannot. */
type IsNarrow<Value> =
  | (Value extends string ? (string extends Value ? never : true) : never)
  | (Value extends number ? (`${number}` extends `${Value}` ? never : true) : never)
  | (Value extends bigint ? (bigint extends Value ? never : true) : never)
  | ([Extract<Value, boolean>] extends [never] ? never : boolean extends Value ? never : true) extends never
  ? false
  : true;

type NarrowAdvice = 'add choices or type: the member allows only some values (for a readonly one, write its type out)';
type NotListAdvice = 'arity, delimiter and tail make a list, but the member is not one';

type ChangeType<Given, Value> =
  IsNarrow<ItemOf<Value>> extends true
    ? 'add choices: the type gives more values than the member allows'
    : `the type gives ${NameOf<Given>} that the member cannot hold; try type: ${TypeFor<Value>}`;

/** A tuple takes a list of its items when `arity` says how many. */
type TypeAdvice<Given, Value, Words> = [Given] extends [Value]
  ? never
  : [Has<Words>, IsList<Value>, Given] extends [true, true, ItemOf<NonNullable<Value>>[]]
    ? never
    : ChangeType<Given, NonNullable<Value>>;

type MakesList<Type, ListKeys> =
  Has<Type> extends false ? Has<ListKeys> : [Type] extends [readonly unknown[] | { mapOf: unknown }] ? true : false;

type ChoicesAdvice<Choice, Value, Collects> = Collects extends true
  ? [NonNullable<Value>] extends [readonly unknown[] | ReadonlyMap<string, unknown>]
    ? [Choice] extends [ItemOf<NonNullable<Value>>]
      ? never
      : 'the choices do not fit the items of the member'
    : 'this makes a list of choices, but the member is not a list'
  : [Choice] extends [Value]
    ? never
    : IsList<Value> extends true
      ? `a list with choices must say that it is one: add type: ${TypeFor<NonNullable<Value>>}`
      : 'the choices do not fit the member';

type ListAdvice<Value> =
  string extends ItemOf<Value>
    ? never
    : IsNarrow<ItemOf<Value>> extends true
      ? `add choices and type: ${TypeFor<Value>}`
      : `add type: ${TypeFor<Value>}`;

type InferredAdvice<M extends Member, ListKeys> = [M['isMethod'], Has<ListKeys>] extends [true, false]
  ? string extends M['value']
    ? never
    : `the method would get text; add choices or type: ${TypeFor<NonNullable<M['value']>>}`
  : IsList<M['value']> extends true
    ? ListAdvice<NonNullable<M['value']>>
    : Has<ListKeys> extends true
      ? NotListAdvice
      : IsNarrow<M['value']> extends true
        ? NarrowAdvice
        : never;

/** A spec that is annotated as `OptionSpec` has every key at its widest, and says nothing about this member. */
type IsVague<M extends Member, Type> = unknown extends M['value'] ? true : [ValueType] extends [Type] ? true : false;

/** What is wrong with how an option or positional reads its value; `never` if nothing is. */
export type ValueAdvice<M extends Member, Type, Chosen, Words, ListKeys> =
  IsVague<M, Type> extends true
    ? never
    : Has<Chosen> extends true
      ? ChoicesAdvice<ChoiceOf<NonNullable<Chosen>>, M['value'], MakesList<Type, Words | ListKeys>>
      : Has<Type> extends true
        ? TypeAdvice<ValueOf<NonNullable<Type>>, M['value'], Words>
        : InferredAdvice<M, Words | ListKeys>;

/** A constant is inferred as read-only, which says nothing about whether it fits. */
type Fits<Constant, Value> = [unknown extends Constant ? never : Constant] extends [Value]
  ? true
  : [Constant, IsList<Value>] extends [readonly ItemOf<NonNullable<Value>>[], true]
    ? true
    : false;

export type ImplicitAdvice<M extends Member, Implicit> =
  Fits<Exclude<Implicit, undefined>, M['value']> extends true
    ? never
    : 'implicit must be a value that the member can hold, not its text';

/** Without `strictNullChecks` every type admits `undefined`, and nothing can be said. */
export type OptionalAdvice<M extends Member, Required, Tail> = [Required] extends [never]
  ? [undefined extends string ? true : unknown extends M['value'] ? true : Has<Tail>] extends [true]
    ? never
    : undefined extends M['value']
      ? 'a positional with no initializer is required: add required: false, or write ! for ?'
      : never
  : never;

type PlainFlagAdvice<Value> = boolean extends Value
  ? never
  : [NonNullable<Value>] extends [number]
    ? 'a flag on a number needs count: true or a value'
    : 'a flag is a boolean: add a value, or use @Option';

type CounterAdvice<Value> = [number, IsNarrow<Value>] extends [Value, false] ? never : 'a counter must be a number';

export type FlagAdvice<M extends Member, Count, Value> = unknown extends M['value']
  ? never
  : M['isMethod'] extends true
    ? undefined extends M['value']
      ? never
      : 'the method of a flag gets nothing: use @Option, or drop the parameter'
    : [Value] extends [never]
      ? Has<Count> extends true
        ? CounterAdvice<M['value']>
        : PlainFlagAdvice<M['value']>
      : Fits<Value, M['value']> extends true
        ? never
        : 'the value does not fit the member';

export type NestedAdvice<M extends Member, Type> = Type extends abstract new (...args: never) => infer Instance
  ? [Instance] extends [M['value']]
    ? never
    : 'the nested class does not fit the member'
  : never;
