import type { IsList, ItemOf } from './member';

/** A constant is inferred as read-only, which says nothing about whether it fits. */
type Writable<Constant> = Constant extends readonly unknown[] | Record<string, unknown>
  ? { -readonly [Key in keyof Constant]: Writable<Constant[Key]> }
  : Constant;

/** Whether a member can hold a value that is written in a spec. */
export type Fits<Constant, Value> = [unknown extends Constant ? never : Constant] extends [Value]
  ? true
  : [Constant, IsList<Value>] extends [readonly ItemOf<NonNullable<Value>>[], true]
    ? true
    : [Writable<Constant>] extends [Value]
      ? true
      : false;

/** How a constant's type is written in a union. */
export type Written<Constant> = Constant extends string
  ? string extends Constant
    ? 'string'
    : `'${Constant}'`
  : Constant extends number
    ? number extends Constant
      ? 'number'
      : `${Constant}`
    : Constant extends true
      ? 'boolean'
      : Constant extends false | null
        ? `${Constant}`
        : 'it';

type Widened<Constant> = string extends Constant
  ? string
  : number extends Constant
    ? number
    : boolean extends Constant
      ? boolean
      : never;

/** The likely cause of a constant that does not fit, as the end of a sentence; else `Otherwise`. */
export type Hint<Constant, Value, Otherwise extends string = ''> = [Extract<Value, Widened<Constant>>] extends [never]
  ? [Constant, Extract<ItemOf<Value>, string>] extends [string, never]
    ? ', not its text'
    : Otherwise
  : ': if it comes from a variable, declare that with as const';

type Remedy<Constant, Value> = Hint<Constant, Value, `: change it, or add ${Written<Constant>} to the type`>;

/** What is wrong with the constant that a spec has under `Key`; `never` if nothing is. */
export type ConstantAdvice<Key extends string, Constant, Value> = [Constant] extends [undefined]
  ? never
  : Fits<Exclude<Constant, undefined>, Value> extends true
    ? never
    : `${Key} must be a value that the member can hold${Remedy<Exclude<Constant, undefined>, Value>}`;
