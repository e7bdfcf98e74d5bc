import type { ChoiceOf, Choices } from '../../converters/choices';
import type { MapType, ValueOf, ValueType } from '../../converters/value-type';
import type { ConstantAdvice, Written } from './constant';
import type {
  Collection,
  Has,
  IsList,
  IsNarrow,
  IsSet,
  ItemOf,
  Member,
  NameOf,
  Or,
  SingleItemOf,
  TypeFor,
} from './member';

type NarrowAdvice = 'add choices or type: the member allows only some values (for a readonly one, write its type out)';
type NotListAdvice = 'arity, delimiter and tail make a list, but the member is not one';
type SetAdvice =
  'the type does not give this Set: make the member an array, or drop type and name the items with @Type';

type ChangeType<Given, Value> = [Given, Extract<Value, Collection>] extends [ReadonlyMap<string, unknown>, never]
  ? 'mapOf gives a Map: declare the member as Map<string, …>'
  : IsSet<Value> extends true
    ? SetAdvice
    : IsNarrow<SingleItemOf<Value>> extends true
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

type MakesMapOfLists<Type> = Type extends MapType<infer Item> ? (unknown extends Item ? false : IsList<Item>) : false;

/** Names the choices that are left over, where the member takes some of their kind. */
type ChoiceAdvice<Choice, Value, Holder extends string> = [Choice] extends [Value]
  ? never
  : IsNarrow<Value> extends true
    ? `the choices do not fit ${Holder}: remove ${Written<Exclude<Choice, Value>>}, or add it to the type`
    : `the choices do not fit ${Holder}`;

type ItemChoicesAdvice<Choice, Items, Type> = [Items] extends [never]
  ? 'this makes a list of choices, but the member is not a list'
  : [IsSet<Items>, Has<Type>] extends [true, true]
    ? SetAdvice
    : true extends MakesMapOfLists<Type>
      ? never[] extends ItemOf<Items>
        ? ChoiceAdvice<Choice, SingleItemOf<Items>, 'the items of the member'>
        : `the type gives a Map of lists that the member cannot hold; try type: ${TypeFor<Items>}`
      : ChoiceAdvice<Choice, ItemOf<Items>, 'the items of the member'>;

type ChoicesAdvice<Choice, Value, Type, ListKeys> =
  MakesList<Type, ListKeys> extends true
    ? ItemChoicesAdvice<Choice, Extract<Value, Collection>, NonNullable<Type>>
    : [Choice] extends [Value]
      ? never
      : IsList<Value> extends true
        ? `a list with choices must say that it is one: add type: ${TypeFor<NonNullable<Value>>}`
        : ChoiceAdvice<Choice, Value, 'the member'>;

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
      ? [NonNullable<M['value']>] extends [Collection]
        ? never // A `@Type` that names the items of a Set or Map cannot be seen from here.
        : NotListAdvice
      : IsNarrow<M['value']> extends true
        ? NarrowAdvice
        : never;

/** A spec that is annotated as `OptionSpec`, or spreads one, has keys at their widest, and says nothing of this member. */
type IsVague<M extends Member, Type, Chosen> = unknown extends M['value']
  ? true
  : [ValueType] extends [Type]
    ? true
    : [Choices] extends [Chosen]
      ? true
      : false;

type MapImplicitAdvice<Type, Value> =
  Type extends MapType<infer Item, infer Implicit>
    ? [Extract<Value, Collection>] extends [never]
      ? never
      : ConstantAdvice<
          'the implicit of mapOf',
          Implicit,
          IsList<Item> extends true ? SingleItemOf<Value> : ItemOf<Value>
        >
    : never;

/** A map's `implicit` is a constant, and is checked as one. */
type Converted<Type> = ValueOf<Type extends MapType<infer Item> ? MapType<Item> : Type>;

type ReadingAdvice<M extends Member, Type, Chosen, Words, ListKeys> =
  Has<Chosen> extends true
    ? ChoicesAdvice<ChoiceOf<NonNullable<Chosen>>, M['value'], Type, Words | ListKeys>
    : Has<Type> extends true
      ? TypeAdvice<Converted<NonNullable<Type>>, M['value'], Words>
      : InferredAdvice<M, Words | ListKeys>;

/** What is wrong with how an option or positional reads its value; `never` if nothing is. */
export type ValueAdvice<M extends Member, Type, Chosen, Words, ListKeys> =
  IsVague<M, Type, Chosen> extends true
    ? never
    : Or<ReadingAdvice<M, Type, Chosen, Words, ListKeys>, MapImplicitAdvice<Type, NonNullable<M['value']>>>;

/** Beside `implicit`, `arity: [0, 1]` lets a single value stand apart, and makes no list. */
type ListArity<Words, Implicit> = [Implicit] extends [undefined] ? Words : Exclude<Words, readonly [0, 1]>;

/** What is wrong with the values that an option stores; `never` if nothing is. */
export type OptionAdvice<M extends Member, Type, Chosen, Words, Delimiter, Implicit, Negated> = Or<
  ValueAdvice<M, Type, Chosen, ListArity<Words, Implicit>, Delimiter>,
  Or<ConstantAdvice<'implicit', Implicit, M['value']>, ConstantAdvice<'negatedValue', Negated, M['value']>>
>;

/** Without `strictNullChecks` every type admits `undefined`, and nothing can be said. */
export type OptionalAdvice<M extends Member, Required, Tail> = [Required] extends [never]
  ? [undefined extends string ? true : unknown extends M['value'] ? true : Has<Tail>] extends [true]
    ? never
    : undefined extends M['value']
      ? 'a positional with no initializer is required: add required: false, or write ! for ?'
      : never
  : never;
