import type { Bounds } from '../constraints/constraint';
import type { GroupRuleKind } from '../constraints/group-rules';
import type { ValueKind } from '../converters/converter';

/** A value as JSON holds it. */
export type JsonValue = string | number | boolean | null | JsonValue[] | { [key: string]: JsonValue };

/** How many words something takes. A `max` of `null` is unbounded. */
export interface ArityOutline {
  min: number;
  max: number | null;
}

/** A value that `implies` gives another field. */
export interface ImplicationOutline {
  /** The name of that field. */
  field: string;
  /** The value as words. Absent for a secret. */
  value?: string[];
  /** How help shows it: `'--no-color'`, `'--jobs=4'`. Absent if that field is hidden. */
  synopsis?: string;
}

/** A group rule, with a sentence that states it. */
export interface RuleOutline {
  kind: GroupRuleKind;
  fields: string[];
  description: string;
}

/** What each entry of a list or map of classes holds. */
export interface EntriesOutline {
  /** What stands for the index or key in the names and variables of `fields`: `'<n>'`, `'<key>'`. */
  placeholder: string;
  /** The indexes or keys of the initializer's entries. */
  initial: string[];
  /** Their `keys` start at the entry. */
  fields: FieldOutline[];
  rules: RuleOutline[];
  /** The descriptions of the entry's other class constraints. */
  constraints: string[];
}

/** A place where a value lands, and the sources besides the command line that can fill it. */
export interface FieldOutline {
  /** `'port'`, `'db.host'` in a nested class, or `'servers.<n>.host'` in an entry. */
  name: string;
  description?: string;
  hidden: boolean;
  required: boolean;
  /** Whether a function says if it is required. `required` is then false. */
  conditional: boolean;
  secret: boolean;
  /** Whether it is a method, which holds no value. */
  method: boolean;
  /** Whether no word of a command line supplies it. */
  optionless: boolean;
  shape: 'single' | 'list' | 'map';
  /** Whether the list is a `Set`. */
  set: boolean;
  /** For a map, what stands between a key and its value in a word. */
  separator?: string;
  /** Whether each key of the map has a list. */
  holdsLists: boolean;
  /** For a list or map of classes. */
  entries?: EntriesOutline;
  /** The kind of the value, or of each item. */
  kind: ValueKind;
  /** The words to choose from, if there are any. */
  choices: string[];
  /** Whether `choices` are the only words allowed. */
  closed: boolean;
  /** The initializer as words, one for each item. Absent for a secret, or if there is none. */
  default?: string[];
  /** The initializer as a config file would hold it. Absent if no file could give that value. */
  defaultValue?: JsonValue;
  /** What to show in place of the default, or `false` for nothing, if that is stated. */
  defaultText?: string | false;
  /** Its `implicit` and `negatedValue` values, and a map's `implicit`, where they are JSON scalars. None for a secret. */
  constants: JsonValue[];
  /** What supplying it implies. What a `value` flag implies is in its option. */
  implies: ImplicationOutline[];
  /** The descriptions of its constraints. */
  constraints: string[];
  /** What the built-in constraints demand: of two bounds, the stricter. */
  bounds: Bounds;
  /** The source of each `pattern` that needs no flag. `bounds` has only the last. */
  patterns: string[];
  /** Whether `@Transform` changes the value, so that `bounds` hold for its result and not for what is written. */
  transformed: boolean;
  /** Whether `@Transform` gets what is written, a config file's list or mapping too, for want of a converter. */
  unconverted: boolean;
  /** Whether it has only flags. */
  flag: boolean;
  /** The stated `arity`, if there is one. */
  arity?: ArityOutline;
  delimiter?: string;
  /** The variables that it reads, the first that is set winning. */
  env: string[];
  /** Whether an empty variable is a value. */
  allowEmpty: boolean;
  /** For a secret, the variables that may name a file that holds it. */
  fileEnv: string[];
  /** Its keys in a config file, each as a path of sections, the usual one first. */
  keys: string[][];
}

/** An option or flag, built-in ones included. */
export interface OptionOutline {
  /** The name of its entry in `fields`. A built-in option has none. */
  field?: string;
  /** Every way to type it: short names, the long name, then aliases. */
  spellings: string[];
  /** The spellings that are one letter. */
  shorts: string[];
  /** Its `--no-NAME` spellings, whether or not help shows them. */
  negations: string[];
  /** The spellings as help shows them, with the value: `'-p'`, `'--port <number>'`. */
  forms: string[];
  /** How a usage line shows it. */
  synopsis: string;
  description?: string;
  /** What help adds in brackets: `'default: 8080'`. */
  notes: string[];
  group?: string;
  implies: ImplicationOutline[];
  /** Whether it is inherited from a command above. With no `group`, help lists it under `Global options`. */
  global: boolean;
  hidden: boolean;
  deprecated: boolean;
  arity: ArityOutline;
}

/** A positional. */
export interface ArgumentOutline {
  /** The name of its entry in `fields`. */
  field: string;
  /** How a usage line shows it: `'<file>'`, `'[paths...]'`. */
  synopsis: string;
  description?: string;
  /** What help adds in brackets. */
  notes: string[];
  group?: string;
  hidden: boolean;
  /** Whether it takes the words after `--`. */
  tail: boolean;
  arity: ArityOutline;
}

/** A field as it is listed by its variable or by its key. */
export interface SettingOutline {
  /** The name of its entry in `fields`, or in the `entries` of one. */
  field: string;
  /** Its variables, or its usual key. */
  names: string[];
  description?: string;
  /** What help adds in brackets. For a field that can be typed, that is how. */
  notes: string[];
  group?: string;
  hidden: boolean;
  /** Whether no word of a command line supplies it, so that help lists it here. */
  optionless: boolean;
}

/** What a list of commands says about one. */
export interface CommandOutline {
  name: string;
  aliases: string[];
  description?: string;
  group?: string;
  hidden: boolean;
  default: boolean;
  lazy: boolean;
  /** The rest. Absent for a lazy command that is not loaded. */
  outline?: Outline;
}

/** An entry of `envFiles` or `configFiles`. */
export interface FileOutline {
  kind: 'env' | 'config';
  /** As it was stated. Absent for an entry with `load`. */
  path?: string;
  /** The name of an entry with `load`. */
  name?: string;
  required: boolean;
  searchUp: boolean;
  /** The top-level key that is read as the whole config. */
  section?: string;
  /** What help says that it is for. */
  description: string;
  /** What help adds in brackets. */
  notes: string[];
}

/** One JSON-safe description of a command, which help and generated docs are made from. */
export interface Outline {
  name: string;
  /** The program's name, then the name of each subcommand down to this one. */
  path: string[];
  /** Whether it extends its parent command, and so has the parent's options too. */
  inherits: boolean;
  version?: string;
  description?: string;
  details?: string;
  /** The usage lines, without their label. */
  usage: string[];
  arguments: ArgumentOutline[];
  options: OptionOutline[];
  fields: FieldOutline[];
  /** Each field that reads a variable, those of entries too. */
  variables: SettingOutline[];
  /** The fields that have only a key, where a config file is read. */
  keys: SettingOutline[];
  rules: RuleOutline[];
  /** The descriptions of the class's other constraints. */
  constraints: string[];
  commands: CommandOutline[];
  /** The built-in `help` command, where there is one. */
  helpCommand?: { name: string; description: string };
  /** The spelling that asks for help, if there is one. */
  helpName?: string;
  examples: { command: string; description?: string }[];
  sections: { title: string; text: string }[];
  footer?: string;
  /** The paths of the env files. */
  envFiles: string[];
  /** The paths of the config files. An entry with `load` has none. */
  configFiles: string[];
  /** The entries of `envFiles` and then of `configFiles`, in full. */
  files: FileOutline[];
  /** Whether `${NAME}` in those files stands for a variable. */
  expandVariables: boolean;
}
