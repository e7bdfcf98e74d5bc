import type { Check } from '../constraints/constraint';
import type { GroupRuleKind } from '../constraints/group-rules';
import type { Reader } from '../converters/converter';
import type { Class } from '../converters/value-type';
import type { FlagSpec, OptionSpec, PositionalSpec } from '../decorators/specs';
import type { Transform } from '../decorators/transformer-storages';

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
  readonly takesAttached: boolean;
  readonly hyphenValues: boolean | undefined;
  /** How many of the words after it an occurrence takes. */
  readonly min: number;
  readonly max: number;
}

/** The keys of all the decorators on a member. Of two that state a key, the upper one wins. */
export type FieldSpec = OptionSpec & FlagSpec & PositionalSpec;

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
  readonly spec: FieldSpec;
  readonly options: readonly OptionModel[];
  readonly positional: PositionalSpec | undefined;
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
  /** The `prefix` of each `@Nested` on the way to it. */
  readonly prefixes: readonly string[];
  readonly group: string | undefined;
  readonly predicates: readonly Check[];
}

export interface GroupRuleModel {
  readonly kind: GroupRuleKind;
  readonly fields: readonly Field[];
}

/** What a field holds, which only an instance can tell in full. */
export interface FieldType {
  readonly shape: 'single' | 'list' | 'map';
  /** Reads the value, or each item. */
  readonly reader: Reader;
  readonly delimiter: string | undefined;
  /** Whether each item's text and origin are needed after it is converted. */
  readonly keepsItems: boolean;
  readonly transforms: readonly Transform[];
  /** Whether `@Transform` gets the text, for want of a converter. */
  readonly takesText: boolean;
  readonly isRequired: boolean;
  /** How many words it takes as a positional. */
  readonly min: number;
  readonly max: number;
  /** Gives the value for a field with no initializer that nothing supplied. */
  readonly fallback: (() => unknown) | undefined;
}

/** A class's checked declarations. Names come from the decorators; `types` wait for the first instance. */
export interface Model {
  readonly target: Class;
  readonly holders: readonly Holder[];
  readonly fields: readonly Field[];
  readonly fieldsByName: ReadonlyMap<string, Field>;
  readonly options: readonly OptionModel[];
  readonly positionals: readonly Field[];
  readonly groupRules: readonly GroupRuleModel[];
  /** Fields that have these keys, listed so that a class without them pays nothing. */
  readonly secrets: readonly Field[];
  readonly prompted: readonly Field[];
  readonly configOptions: readonly Field[];
  readonly statesVariables: boolean;
  readonly statesOnce: boolean;
  readonly statesDeprecated: boolean;
  readonly hasPredicates: boolean;
  /** Whether no positional is a tail, or can be given by name. */
  readonly hasFixedPlaces: boolean;
  types: Types | undefined;
}

/** The second stage of a model. */
export interface Types {
  /** By each field's slot. */
  readonly of: readonly FieldType[];
  readonly required: readonly Field[];
  readonly withFallback: readonly Field[];
  readonly transformed: readonly Field[];
  readonly constrained: readonly Field[];
  /** Whether anything is required, transformed or constrained. */
  readonly hasChecks: boolean;
}
