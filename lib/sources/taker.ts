import type { CommandNode } from '../model/commands/command-node';
import type { Instances } from '../model/instances';
import type { Field, Types } from '../model/model';
import type { Origin } from '../model/origin';
import type { Findings } from '../problems/finding';
import type { Messages } from '../problems/messages';
import type { Refusal } from '../problems/refusal';

/** One value, list item or map entry, as a source has it. */
export interface Item {
  readonly text: string;
  /** A map entry's key, if the source has it apart from the text. */
  readonly key?: string;
  /** Gives a config file's parsed value, for the converters that take one. */
  readonly parsed?: () => unknown;
  /** Its line in the file, if that is not the line of the whole value. */
  readonly line?: number;
}

/** An instance that is being filled, as the sources see it. */
export interface Taker {
  readonly node: CommandNode;
  readonly instances: Instances;
  readonly types: Types;
  /** Whether a higher source has supplied the field. */
  has(field: Field): boolean;
  take(field: Field, origin: Origin, items: readonly Item[]): void;
  /** Counts the field as supplied, but with a value that is no good. With no refusal, that is already reported. */
  refuse(field: Field, origin: Origin, refusal?: Refusal): void;
  /** The texts that a `config` option was given, or `undefined` if nothing supplied it. */
  textsOf(field: Field): readonly { text: string; origin: Origin }[] | undefined;
}

/** A warning that is worded only if someone reads it. */
export type Warning = (messages: Messages) => string;

/** What the sources share during one bind. */
export interface Gathering {
  readonly takers: readonly Taker[];
  readonly findings: Findings;
  /** The call's `cwd`. */
  readonly directory: string;
  warn(warning: Warning): void;
  /** Notes that a file could not be read, so that a field may only seem to be missing. */
  missFile(kind: 'env' | 'config'): void;
}

/** Where each kind of source starts in the order of strength. Files of one kind count on from there. */
export const RANK = { environment: 1, envFile: 2, namedConfig: 1e6, configFile: 2e6, prompt: 3e6 } as const;
