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

type NotListAdvice = 'arity, delimiter and tail make a list, but the member is not one';
type SetAdvice =
  'the type does not give this Set: make the member an array, or drop type and name the items with @Type';

/** What is left of `string | false` or `number | 'off'` without its constants. */
type Wide<Value> = Value extends boolean | null | undefined ? never : IsNarrow<Value> extends true ? never : Value;

type NarrowAdvice<Rest> = [Rest] extends [never]
  ? 'add choices or type: the member allows only some values (for a readonly one, write its type out)'
  : `the member has several types, so say how to read the text: add type: ${TypeFor<Rest>}`;

/** What else an object may be meant as, where no built-in type makes it. */
type ObjectHint<Value> =
  TypeFor<Value> extends `${string}yourConverter${string}`
    ? string extends keyof Value
      ? ', or make the member a Map, with mapOf'
      : ', or use @Nested for a class with members of its own'
    : '';

type CanBeMapOrList<Value> =
  Value extends ReadonlyMap<infer Key, unknown>
    ? string extends Key
      ? true
      : never
    : Value extends Collection
      ? true
      : never;

type ChangeType<Given, Value> = [Given, CanBeMapOrList<Value>] extends [ReadonlyMap<string, unknown>, never]
  ? 'mapOf gives a Map: declare the member as Map<string, …>'
  : IsSet<Value> extends true
    ? SetAdvice
    : IsNarrow<SingleItemOf<Value>> extends true
      ? 'add choices: the type gives more values than the member allows'
      : `the type gives ${NameOf<Given>} that the member cannot hold; try type: ${TypeFor<Value>}${ObjectHint<Value>}`;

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
      : `add type: ${TypeFor<Value>}${ObjectHint<Value>}`;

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
        ? NarrowAdvice<Wide<M['value']>>
        : never;

/** A spec that is annotated as `OptionSpec`, or spreads one, has keys at their widest, and says nothing of this member. */
type IsVague<Type, Chosen> = [ValueType] extends [Type] ? true : [Choices] extends [Chosen] ? true : false;

/** `json` and `raw` fit any member, even one whose type is a type parameter, of which no question gets an answer. */
type FitsAny<Type, Chosen> = [Has<Chosen>, 0] extends [false, 1 & ValueOf<Type>] ? true : false;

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
export type ValueAdvice<M extends Member, Type, Chosen, Words, ListKeys> = true extends
  IsVague<Type, Chosen> | FitsAny<Type, Chosen>
  ? never
  : unknown extends M['value']
    ? never
    : Or<ReadingAdvice<M, Type, Chosen, Words, ListKeys>, MapImplicitAdvice<Type, NonNullable<M['value']>>>;

/** Beside `implicit`, `arity` makes no list. Only `[0, 1]` may stand there, which a shared spec may have widened. */
type ImplicitAdvice<M extends Member, Type, Chosen, Words, Delimiter, Implicit> = [Implicit] extends [undefined]
  ? ValueAdvice<M, Type, Chosen, Words, Delimiter>
  : unknown extends Implicit
    ? ValueAdvice<M, Type, Chosen, Exclude<Words, readonly [0, 1]>, Delimiter>
    : Or<ArityAdvice<Words>, ValueAdvice<M, Type, Chosen, never, Delimiter>>;

type ArityAdvice<Words> =
  Has<Words> extends false
    ? never
    : [0, 1] extends Words
      ? never
      : 'beside implicit, arity can only be [0, 1]: change it, or drop one of them';

/** What is wrong with the values that an option stores; `never` if nothing is. */
export type OptionAdvice<M extends Member, Type, Chosen, Words, Delimiter, Implicit, Negated> = Or<
  ImplicitAdvice<M, Type, Chosen, Words, Delimiter, Implicit>,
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
