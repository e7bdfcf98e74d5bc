/** How a command line is written. Every key is optional; the defaults are GNU's conventions. */
export interface Syntax {
  /** A unique prefix of a long name or a command matches it. Default: false. */
  abbreviations?: boolean;
  /** `-name` is tried as a long name first, as in `getopt_long_only`. Default: false. */
  singleDashLong?: boolean;
  /** `-xvf` is three options, and `-n5` is `-n 5`. Default: true. */
  clustering?: boolean;
  /** From the first positional on, every word is positional. Default: false. */
  stopAtPositional?: boolean;
  /** Every option takes the next word, whatever it looks like. Default: false. */
  hyphenValues?: boolean;
  /** No option or flag may be repeated, but for lists, maps and counters. Default: false. */
  once?: boolean;
  /**
   * Unknown options and surplus words go to `bindingOf(instance).unknown`. With `'withValues'`, so does the word
   * after an unknown option, unless it looks like an option or names a subcommand. Default: false.
   */
  allowUnknown?: boolean | 'withValues';
  /** `--outDir` also means `--out-dir`. Help shows the declared spelling. Default: false. */
  camelCase?: boolean;
  /** Names of options and commands match in any letter case. Default: false. */
  ignoreCase?: boolean;
  /** What starts a short name. Default: `'-'`. */
  shortPrefix?: string;
  /** What starts a long name. Default: `'--'`. */
  longPrefix?: string;
  /** What attaches a value to its option. Help shows the first. Default: `['=']`. */
  separators?: readonly string[];
  /** `@file` stands for the words in that file. Only the root's setting counts. Default: false. */
  responseFiles?: boolean;
}

export type FullSyntax = Readonly<Required<Syntax>>;

export const GNU_SYNTAX: FullSyntax = {
  abbreviations: false,
  singleDashLong: false,
  clustering: true,
  stopAtPositional: false,
  hyphenValues: false,
  once: false,
  allowUnknown: false,
  camelCase: false,
  ignoreCase: false,
  shortPrefix: '-',
  longPrefix: '--',
  separators: ['='],
  responseFiles: false,
};

/** Ends the options, whatever the prefixes. */
export const TERMINATOR = '--';
