import type { Choices } from '../converters/choices';
import type { Converter } from '../converters/converter';
import type { Class, NestedType, ValueType } from '../converters/value-type';
import type { Advised, ImpliesHabit } from './checks/habits';

/** Something that a shell may offer for the word being typed. */
export interface Candidate {
  /** The whole word. */
  value: string;
  /** Shown beside it, where the shell can. */
  description?: string;
}

type Candidates = readonly (string | Candidate)[];

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a spec is typed before its class is known
type AnyInstance = any;

/** What a `complete` function is told besides the prefix. */
export interface CompletionContext<Instance = AnyInstance> {
  /** The command, filled from the words before the cursor and no other source; `undefined` if its constructor throws. */
  readonly partial: Instance | undefined;
}

/** How a value is completed: as a path, or by a function that is given what has been typed of it. */
export type Completer =
  'file' | 'directory' | ((prefix: string, context: CompletionContext) => Candidates | PromiseLike<Candidates>);

/** Words for each occurrence: a number, or `[min, max]`, where `max` may be `Infinity`. */
export type Arity = number | readonly [min: number, max: number];

/** Says whether a field is required, given the instance that declares it, with its other values in. */
export type Condition = (self: AnyInstance) => boolean;

/** Lets `(self) => …` stand as `required` before its own type is inferred. */
export type UnannotatedCondition = (self: AnyInstance) => never;

/** What `required` takes. */
export type Requirement = boolean | Condition;

/** What `implies` takes: values by the name of their field, such as `color` or `'db.host'`. */
export type Implications = Readonly<Record<string, unknown>>;

/** The keys that `@Option`, `@Flag` and `@Positional` share. */
export interface MemberSpec<Required = Requirement> {
  /** What help says about it. */
  description?: string;
  /** The heading that help lists it under. */
  group?: string;
  /** Leaves it out of help, suggestions and completion. Default: false. */
  hidden?: boolean;
  /**
   * Some source must supply it; an initializer does not. A function decides once the other values are in.
   * Default: true only for a positional with no initializer.
   * @example required: (self: Storage) => self.kind === 's3'
   */
  required?: Advised<'write true, or a function that gives a boolean: (self: YourClass) => self.other === 1', Required>;
  /** What help and docs show as the default, or `false` for none: for a default that differs by machine. */
  defaultText?: string | false;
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
export interface NamedSpec<Implied = Implications> {
  /**
   * The long name without dashes, or `false` for none. A field with no name at all is filled only by variables, files
   * and prompts. Default: the member's name in kebab case.
   */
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
  /**
   * Values for other fields, which they get when this member is supplied (a flag, not as false) and they are not.
   * @example implies: { color: false, 'log.level': 'warn' }
   */
  implies?: Advised<ImpliesHabit, Implied>;
}

/** Gives `text` its type in an inline converter such as `(text) => …`, before the converter's own type is inferred. */
type Unannotated = ((text: string) => never) | Converter<never> | readonly [(text: string) => never];

/** The keys that `@Option` and `@Positional` share. */
export interface ValueSpec<Type = ValueType, Chosen = Choices, Words = Arity, Delimiter = string> {
  /** How to read the text: `Number`, `duration`, a function, a converter or a schema; `[T]`; or `mapOf(T)`. */
  type?: Advised<
    'write type: String, type: Number, type: [String], type: mapOf(String) or a converter, never a name in quotes; for a boolean use @Flag',
    Type | Unannotated
  >;
  /** The allowed values: an array, an enum or a record. */
  choices?: Advised<"write a list, choices: ['fast', 'safe'], an enum or a record", Chosen>;
  /** The value's name in help. */
  placeholder?: string;
  /** What a shell offers: `'file'`, `'directory'` or a function `(prefix, { partial })`, which may be async. */
  complete?: Completer;
  /** Words for each occurrence. Default: 1 for an option, any number for a positional list. */
  arity?: Advised<'write a number of words, or [min, max] such as [1, Infinity]', Words>;
  /** Splits each word of a list or map there. Default: no splitting on a command line, commas in a variable. */
  delimiter?: Delimiter;
  /** Makes an empty variable a value: `''`, which is then converted, or an empty list or map. Default: false. */
  allowEmpty?: boolean;
}

/** What `@Option` takes. */
export interface OptionSpec<
  Type = ValueType,
  Chosen = Choices,
  Words = Arity,
  Delimiter = string,
  Implicit = unknown,
  Negated = unknown,
  Implied = Implications,
  Required = Requirement,
>
  extends MemberSpec<Required>, NamedSpec<Implied>, ValueSpec<Type, Chosen, Words, Delimiter> {
  /**
   * The value when the option stands bare. It then takes only an attached value, `--color=never`; with
   * `arity: [0, 1]` it also takes the next word, `--host example.org`, and still holds one value.
   */
  implicit?: Implicit;
  /** Adds `--no-NAME`, which stores this value. It meets no transform or constraint. */
  negatedValue?: Negated;
  /** Takes the next word whatever it looks like, as getopt does. Default: false. */
  hyphenValues?: boolean;
  /** Its value names a config file, which ranks above `configFiles`. Default: false. */
  config?: boolean;
}

/** What `@Flag` takes. */
export interface FlagSpec<Count = boolean, Value = unknown, Implied = Implications, Required = Requirement>
  extends MemberSpec<Required>, NamedSpec<Implied> {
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
  Required = Requirement,
>
  extends MemberSpec<Required>, ValueSpec<Type, Chosen, Words, Delimiter> {
  /** A list of exactly the words after `--`. Default: false. */
  tail?: Tail;
}

/** Lets `[Class]` stand as `type` before a generic class is inferred. */
type GenericList = readonly [Class<never>];

/** What `@Nested` takes. */
export interface NestedSpec<Type = NestedType> {
  /**
   * The class to embed; `[Class]` for a list of instances, or `mapOf(Class)` for a map, which config files and
   * variables fill. It may be left out where `@Type` or `design:type` gives it.
   */
  type?: Advised<
    'write the class itself: type: YourClass, type: [YourClass] or type: mapOf(YourClass)',
    Type | GenericList
  >;
  /**
   * Replaces the member's name in options, variables and keys. One that ends in a dot joins with it:
   * `--coverage.enabled`. `false` drops it, which makes a mixin.
   */
  prefix?: string | false;
  /** The heading that help lists its options under. */
  group?: string;
}
