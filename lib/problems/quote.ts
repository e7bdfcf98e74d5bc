/** Text that a user supplied, with its place, so that `secrets/` can tell whether it may be shown. */
export interface Quote {
  readonly quoted: string;
  /** The place on the command line of the word that it is from, or of each word that it was joined from. */
  readonly at?: number | readonly number[];
  /** Whether nothing took the word, so that it may be the rest of the one before it. */
  readonly isStray?: boolean;
  /** Our own text to put before it, such as `--file=`. */
  readonly lead?: string;
}

export function isQuote(fact: unknown): fact is Quote {
  return typeof fact === 'object' && fact !== null && 'quoted' in fact;
}

/** Facts in which each text may still be a quote, or whatever else `Other` names. */
export type Quoting<Facts, Other = never> = {
  [Key in keyof Facts]: string extends Facts[Key]
    ? Facts[Key] | Quote | Other
    : string[] extends Facts[Key]
      ? readonly (string | Quote)[]
      : Facts[Key];
};
