// Code that builds on the decorators and names their types. All of it compiles, in both dialects.
import { applyDecorators } from '@nestjs/common';
import { atMostOne, Command, Constrain, Flag, mapOf, Nested, Option, Positional, range } from 'argbind';
import type { CommandSpec, FlagSpec, MapType, NestedSpec, OptionSpec, PositionalSpec, ValueType } from 'argbind';

class Pool {
  @Option() size = 1;
}

const Secret: typeof Option = (spec) => Option({ ...spec, secret: spec?.secret ?? true });
const Debug: typeof Flag = (spec = {}) => Flag({ group: 'Debugging', ...spec });
const Counted = (spec: Omit<OptionSpec, 'type'>) => Option({ ...spec, type: Number });
const Versioned: typeof Command = (spec) => Command({ ...spec, version: '1.0.0' });
const Hidden = (spec?: Parameters<typeof Flag>[0]) => Flag({ ...spec, hidden: true });
const Needed = <Type extends ValueType>(type: Type) => Option({ type, required: true });
const Same = <Spec extends CommandSpec>(spec: Spec) => Command(spec);
const Checked: typeof Constrain = (...constraints) => Constrain(...constraints);

export const anyOption: ReturnType<typeof Option> = Option({ short: 'a' });
export const anyPositional: ReturnType<typeof Positional> = Positional({ type: Number });
export const anyNested: ReturnType<typeof Nested> = Nested({ type: Pool });

const forAnyClass: PropertyDecorator = Flag({ implies: { color: false }, required: (self: Pool) => self.size > 1 });
applyDecorators(forAnyClass, ...[{ value: 1 }, { value: 2 }].map(Flag), Option({ implies: { color: false } }));
applyDecorators(Option({ type: Number }), Constrain(range(1, 65535)), Constrain(atMostOne('pin', 'label')));

export function anyPort<This>(target: undefined, context: ClassFieldDecoratorContext<This, number>) {
  Option({ type: Number })(target, context);
}

// Only an object literal is held to the keys of a spec.
declare const wider: OptionSpec & { name?: string };
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const untyped: any;

const option: OptionSpec<NumberConstructor, never, never, never, 1> = { type: Number, implicit: 1, required: true };
const flag: FlagSpec<true, never> = { count: true };
const positional: PositionalSpec<StringConstructor, never, never, never, never, false> = { required: false };
const nested: NestedSpec<typeof Pool> = { type: Pool };
const map: MapType<NumberConstructor> = mapOf<NumberConstructor>(Number);

@Versioned({ name: 'tool' })
@Same({ description: 'Wrapped' })
export class Wrapped {
  @Option() @Checked(range(80)) port = 80;
  @Secret({ type: Number }) pin?: number;
  @Debug({ count: true }) trace = 0;
  @Counted({ short: 'n' }) lines = 0;
  @Hidden({ short: 'x' }) extra = false;
  @Needed(Date) since!: Date;
  @Option(wider) label = '';
  @Option(untyped) loose = 0;
  @Option({ type: untyped, implies: untyped, short: 'u' }) looser = 0;
  @Option<NumberConstructor>({ type: Number, required: true }) stated = 0;
  @Option(option) level = 0;
  @Flag(flag) noise = 0;
  @Positional(positional) file?: string;
  @Nested(nested) pool!: Pool;
  @Option({ type: map }) limits = new Map<string, number>();
}
