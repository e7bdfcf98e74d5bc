// How a habit from another parser gets its advice. Nothing here is a conditional type, which would stay unresolved in
// a wrapper declared as `typeof Option`, so that the wrapper could neither spread its spec nor give it a default.

import type { Constraint } from '../../constraints/constraint';
import type { GroupRule } from '../../constraints/group-rules';

/** An optional `Type`. The advice changes nothing, but the compiler prints it when a value does not fit. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be printed
export type Advised<Advice extends string, Type> = Type | undefined;

/**
 * The parameter that takes a spec. `Advice` is printed for an argument that is no object; `ForeignKeys` holds the
 * advice for keys. Only an object literal is held to those, so a spec that merely has more properties passes as the
 * first branch. The call signature keeps editors from offering them.
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be printed
export type AdvisedSpec<Advice extends string, ForeignKeys, Spec> = Spec | (Spec & ForeignKeys & (() => never));

/** Any constraint, with advice for what is none. */
// eslint-disable-next-line @typescript-eslint/no-unused-vars -- it is there to be printed
export type AdvisedConstraint<Advice extends string, Value> = Constraint<Value> | GroupRule;

/**
 * Lets the compiler get as far as the advice on the first argument of `('-p, --port <n>', 'Port')`, where it would
 * only count them. It takes no more than what `specs.map(Flag)` adds.
 */
export type NoMoreArguments = Advised<
  'call a decorator with one object, or with nothing, as in @Flag()',
  number | readonly unknown[]
>[];

/** In yargs, `implies` takes names, and means that they are needed too. */
export type ImpliesHabit = "write values, implies: { other: true }, or put @Constrain(requires('a', 'b')) on the class";
