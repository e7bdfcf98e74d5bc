// A program that emits declarations can export its own decorators and specs without writing their types.
import { Command, Constrain, Flag, mapOf, Nested, Option, Positional, range } from 'argbind';
import type { CommandSpec, NestedSpec, OptionSpec } from 'argbind';

export class Pool {
  @Option() size = 1;
}

export const Variable = (env: string) => Option({ env, long: false });
export const Secret = (spec: OptionSpec) => Option({ ...spec, secret: true });
export const Quiet = Flag({ implies: { size: 0 }, required: (self) => self.size > 9 });
export const Day = Positional({ type: Date, required: false });
export const Pools = Nested({ type: [Pool] });
export const Section = (spec: NestedSpec) => Nested(spec);
export const Positive = Constrain(range(1), (size) => size !== 13);
export const Tool = (spec: CommandSpec) => Command(spec);

export const headers = mapOf([String], { separator: ':' });
export const hiddenOption = (spec: OptionSpec) => ({ ...spec, hidden: true });
export const hiddenCommand = (spec: CommandSpec) => ({ ...spec, hidden: true });
