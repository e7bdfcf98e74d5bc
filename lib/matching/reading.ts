import type { Use } from '../model/commands/spellings';

/** A cluster, or one option with a value in its word. */
export interface Cluster {
  readonly kind: 'cluster';
  readonly uses: readonly Use[];
  /** The value of the last of them. */
  readonly attached: string | undefined;
  /** Whether only the start of a name was typed. */
  readonly isAbbreviated?: boolean;
}

export interface Unknown {
  readonly kind: 'unknown';
  /** The word without its value, or the letter that a cluster stumbled on. */
  readonly typed: string;
  /** For a cluster: the word without its value, which may be a long name that lacks a dash. */
  readonly whole?: string;
  /** For a cluster: the options in it that are not in doubt. */
  readonly uses?: readonly Use[];
  readonly suggestions?: readonly string[];
}

export interface Ambiguous {
  readonly kind: 'ambiguous';
  readonly typed: string;
  readonly suggestions: readonly string[];
}

/** What a word is, by a command's spellings alone. */
export type Reading = Use | Cluster | Unknown | Ambiguous | { readonly kind: 'word' } | { readonly kind: 'terminator' };
