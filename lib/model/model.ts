import type { Check } from '../constraints/constraint';
import type { GroupRuleKind } from '../constraints/group-rules';
import type { Reader } from '../converters/converter';
import type { Pairing } from '../converters/pair';
import type { Class } from '../converters/value-type';
import type { FlagSpec, OptionSpec, PositionalSpec } from '../decorators/specs';

/** What an occurrence of an option does: take values, switch on or off, count, store a constant or call a method. */
export type Role = 'value' | 'switch' | 'count' | 'constant' | 'call';

/** One `@Option` or `@Flag`. */
export interface OptionModel {
  readonly field: Field;
  readonly role: Role;
  readonly spec: OptionSpec & FlagSpec;
  /** Without its dashes, and with the prefixes of nested classes. */
  readonly long: string | undefined;
  readonly short: string | undefined;
  readonly aliases: readonly string[];
  /** These repeat `spec`, whose shape differs from option to option and so is slow to read on every bind. */
  readonly isStandalone: boolean;
  readonly hyphenValues: boolean | undefined;
  readonly implicit: unknown;
  readonly takesAttached: boolean;
  /** How many of the words after it an occurrence takes. With `implicit`, `min` is 0 and `max` is 0 or 1. */
  readonly min: number;
  readonly max: number;
}

/** The keys of all the decorators on a member. Of two that state a key, the upper one wins. */
export type FieldSpec = OptionSpec & FlagSpec & PositionalSpec;

/** What makes a field a list or map of classes. */
export interface Entries {
  readonly shape: 'list' | 'map';
  /** Of each entry. */
  readonly model: Model;
  /** What variables and keys call it: its `prefix`, or else its member's name. */
  readonly name: string;
}

/** Where a value lands, as far as the decorators alone can tell. */
export interface Field {
  /** Its place in `Model.fields`. */
  readonly slot: number;
  /** `'port'` or `'db.host'`. */
  readonly name: string;
  readonly member: string;
  readonly holder: Holder;
  /** The class whose declaration holds. */
  readonly declarer: Class;
  readonly isMethod: boolean;
  /** It has no `arity` beside `implicit`, where that makes no list. */
  readonly spec: FieldSpec;
  /** Those with no spelling too. */
  readonly options: readonly OptionModel[];
  readonly positional: PositionalSpec | undefined;
  /** Whether a command line can supply it, by a spelling or by its place. */
  readonly takesWords: boolean;
  readonly entries: Entries | undefined;
  readonly checks: readonly Check[];
}

/** The command's own instance, or a nested one. */
export interface Holder {
  /** Its place in `Model.holders`, always after its parent's. */
  readonly slot: number;
  readonly target: Class;
  readonly parent: Holder | undefined;
  /** The member of its parent that holds it. */
  readonly member: string;
  /** What stands before the names of its fields: `''` or `'db.'`. */
  readonly path: string;
  /** The `prefix` of each `@Nested` on the way to it, less a final dot. */
  readonly prefixes: readonly string[];
  /** What stands before its long names: `''`, `'db-'` or `'coverage.'`. */
  readonly lead: string;
  readonly group: string | undefined;
  readonly predicates: readonly Check[];
}

export interface GroupRuleModel {
  readonly kind: GroupRuleKind;
  readonly fields: readonly Field[];
}

/** What an option's `implies` gives other fields. */
export interface Implication {
  readonly option: OptionModel;
  readonly values: readonly (readonly [Field, unknown])[];
}

/** One `@Transform`, given the value, its member's name and what was supplied beside it. */
export type Transform = (value: unknown, key: string, supplied: object) => unknown;

/** What a field holds, which only an instance can tell in full. */
export interface FieldType {
  readonly shape: 'single' | 'list' | 'map';
  /** Reads the value, or each item. */
  readonly reader: Reader;
  /** Whether a list ends up in a `Set`. */
  readonly isSet: boolean;
  /** For a map. */
  readonly pairing: Pairing | undefined;
  readonly delimiter: string | undefined;
  /** Whether each item's text and origin are needed after it is converted. */
  readonly keepsTraces: boolean;
  readonly transforms: readonly Transform[];
  /** Whether `@Transform` gets the text, or a config file's list or mapping, for want of a converter. */
  readonly takesText: boolean;
  /** False where `required` is a function. */
  readonly isRequired: boolean;
  /** How many words it takes as a positional. */
  readonly min: number;
  readonly max: number;
  /** Gives the value for a field with no initializer that nothing supplied. */
  readonly fallback: (() => unknown) | undefined;
}

/** The second stage of a model. */
export interface Types {
  /** By each field's slot. */
  readonly of: readonly FieldType[];
  readonly required: readonly Field[];
  /** By each holder's slot, the transforms on the member that nests it. */
  readonly ofHolders: readonly (readonly Transform[])[];
  /** Whether there is any transform, on a field or on a nested member. */
  readonly hasTransforms: boolean;
}

/** A class's checked declarations. Names come from the decorators; `types` wait for the first instance. */
export interface Model {
  readonly target: Class;
  readonly holders: readonly Holder[];
  readonly fields: readonly Field[];
  readonly fieldsByName: ReadonlyMap<string, Field>;
  /** Those that have a spelling. */
  readonly options: readonly OptionModel[];
  readonly positionals: readonly Field[];
  readonly groupRules: readonly GroupRuleModel[];
  readonly implications: readonly Implication[];
  readonly secrets: readonly Field[];
  readonly methods: readonly Field[];
  readonly prompted: readonly Field[];
  readonly configOptions: readonly Field[];
  /** The fields that name their variables, and so need no `envPrefix`. */
  readonly withEnv: readonly Field[];
  /** The fields whose `required` is a function. */
  readonly conditional: readonly Field[];
  /** The lists and maps of classes. */
  readonly collections: readonly Field[];
  types: Types | undefined;
}
