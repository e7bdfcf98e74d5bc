import { shareIdentity } from '../problems/identity';

/** What a converter is told besides the text. */
export interface ConverterContext {
  /** Where a relative path starts: `cwd`, or the folder of the config file that the value is from. */
  readonly directory: string;
}

/**
 * Turns text into a value, and back. Use one as `type`, or give it to `registerConverter`.
 * @example const hex: Converter<number> = { parse: (text) => parseInt(text, 16), format: (n) => n.toString(16) };
 */
export interface Converter<T> {
  /** Gives the value. What it throws, or `NaN`, is an `invalid-value` problem. */
  parse(text: string, context: ConverterContext): T;
  /** Gives text that `parse` reads back, for help and `toArgv`. Default: `String(value)`. */
  format?(value: T): string;
  /** The value's name in help. */
  readonly placeholder?: string;
  /** Words for help and completion to offer. They are not enforced. */
  readonly choices?: readonly string[];
}

/** What sort of value a converter gives, for config files, completion and the JSON Schema. */
export type ValueKind =
  | 'string'
  | 'number'
  | 'integer'
  | 'unsigned'
  | 'bigint'
  | 'boolean'
  | 'date'
  | 'url'
  | 'regexp'
  | 'json'
  | 'duration'
  | 'size'
  | 'path'
  | 'choice'
  | 'schema'
  | 'custom';

/** The one form that every kind of `type` is brought to. */
export interface Reader<T = unknown> extends Converter<T> {
  readonly kind: ValueKind;
  format(value: T): string;
  /** Takes a config file's parsed value in place of its text. */
  readonly adopt?: (value: unknown) => unknown;
  /** Whether a config file's own numbers (`1_000`, `0x10`) are values too. */
  readonly isNumeric?: boolean;
  /** Whether `choices` are the only words that it takes. */
  readonly isClosed?: boolean;
  /** Whether it leaves the reading to `@Transform`. */
  readonly isRaw?: boolean;
}

/** A value that an async schema has yet to give. */
export class Pending {
  constructor(readonly promise: Promise<unknown>) {
    // A call that cannot wait leaves it behind, and its rejection must not take the process down.
    promise.catch(() => {});
  }
}

shareIdentity(Pending, 'Pending');
