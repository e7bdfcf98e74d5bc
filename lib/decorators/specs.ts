import type { Choices } from '../converters/choices';
import type { Converter } from '../converters/converter';
import type { Class, ValueType } from '../converters/value-type';

/** Something that a shell may offer for the word being typed. */
export interface Candidate {
  /** The whole word. */
  value: string;
  /** Shown beside it, where the shell can. */
  description?: string;
}

type Candidates = readonly (string | Candidate)[];

/** How a value is completed: as a path, or by a function that is given what has been typed of it. */
export type Completer = 'file' | 'directory' | ((prefix: string) => Candidates | PromiseLike<Candidates>);

/** Words for each occurrence: a number, or `[min, max]`, where `max` may be `Infinity`. */
export type Arity = number | readonly [min: number, max: number];

/** The keys that `@Option`, `@Flag` and `@Positional` share. */
export interface MemberSpec<Required = boolean> {
  /** What help says about it. */
  description?: string;
  /** The heading that help lists it under. */
  group?: string;
  /** Leaves it out of help, suggestions and completion. Default: false. */
  hidden?: boolean;
  /** Some source must supply it; an initializer does not. Default: true only for a positional with no initializer. */
  required?: Required;
  /** The variable that it reads, several of which the first that is set wins, or `false` to ignore `envPrefix`. */
  env?: string | readonly string[] | false;
  /** Its key in config files, or `false` for none. Default: its name or long name; a positional has none. */
  key?: string | false;
  /** Keeps the value out of help, problems, `explain()`, `toArgv` and `console.log`, and reads `NAME_FILE`. */
  secret?: boolean;
  /** Asks for it, with this question, when no source supplied it. Needs `bindAsync` or `run`. */
  prompt?: boolean | string;
}

/** The keys that `@Option` and `@Flag` share. */
export interface NamedSpec {
  /** The long name without dashes, or `false` for none. Default: the member's name in kebab case. */
  long?: string | false;
  /** One character, without the dash. */
  short?: string;
  /** Further spellings, written whole: `'--colour'`, `'-C'`, `'-name'`, `'+x'`, `'/?'`, `'add'`. */
  aliases?: readonly string[];
  /** Makes a second occurrence a problem. By default the last one wins. */
  once?: boolean;
  /** When it is on the command line, nothing is required and class constraints are skipped. */
  standalone?: boolean;
  /** `true`, or advice on what to use instead. It still binds, with a warning. */
  deprecated?: boolean | string;
}

/** Gives `text` its type in an inline converter such as `(text) => …`, before the converter's own type is inferred. */
type Unannotated = ((text: string) => never) | Converter<never> | readonly [(text: string) => never];

/** The keys that `@Option` and `@Positional` share. */
export interface ValueSpec<Type = ValueType, Chosen = Choices, Words = Arity, Delimiter = string> {
  /** How to read the text: `Number`, `duration`, a function, a converter or a schema; `[T]`; or `mapOf(T)`. */
  type?: Type | Unannotated;
  /** The allowed values: an array, an enum or a record. */
  choices?: Chosen;
  /** The value's name in help. */
  placeholder?: string;
  /** What a shell offers for the value: `'file'`, `'directory'` or a function, which may be async. */
  complete?: Completer;
  /** Words for each occurrence. Default: 1 for an option, any number for a positional list. */
  arity?: Words;
  /** Splits each word of a list or map there. Default: no splitting on a command line, commas in a variable. */
  delimiter?: Delimiter;
}

/** What `@Option` takes. */
export interface OptionSpec<Type = ValueType, Chosen = Choices, Words = Arity, Delimiter = string, Implicit = unknown>
  extends MemberSpec, NamedSpec, ValueSpec<Type, Chosen, Words, Delimiter> {
  /** The value when the option stands bare. It then takes only an attached value: `--color=never`. */
  implicit?: Implicit;
  /** Takes the next word whatever it looks like, as getopt does. Default: false. */
  hyphenValues?: boolean;
  /** Its value names a config file, which ranks above `configFiles`. Default: false. */
  config?: boolean;
}

/** What `@Flag` takes. */
export interface FlagSpec<Count = boolean, Value = unknown> extends MemberSpec, NamedSpec {
  /** Each occurrence adds 1 to the initializer. Default: false. */
  count?: Count;
  /** Stores this constant. Stack several flags on one field; the last one typed wins. */
  value?: Value;
  /** `false` removes `--no-NAME`. `true` shows it in help, and leaves the field `undefined` until it is supplied. */
  negatable?: boolean;
}

/** What `@Positional` takes. */
export interface PositionalSpec<
  Type = ValueType,
  Chosen = Choices,
  Words = Arity,
  Delimiter = string,
  Tail = boolean,
  Required = boolean,
>
  extends MemberSpec<Required>, ValueSpec<Type, Chosen, Words, Delimiter> {
  /** A list of exactly the words after `--`. Default: false. */
  tail?: Tail;
}

/** What `@Nested` takes. */
export interface NestedSpec<Type = Class> {
  /** The class to embed. It may be left out where `@Type` or `design:type` gives it. */
  type?: Type;
  /** Replaces the member's name in options, variables and keys. `false` drops it, which makes a mixin. */
  prefix?: string | false;
  /** The heading that help lists its options under. */
  group?: string;
}
