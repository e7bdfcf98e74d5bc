import type { Class } from '../converters/value-type';
import type { Messages } from '../problems/messages';
import type { UsageError } from '../problems/usage-error';
import type { Syntax } from '../syntax/syntax';
import type { Advised } from './checks/habits';
import type { ConfigFileEntry, EnvFileEntry } from './file-entries';
import type { LazyCommand } from './lazy';
import type { Outline } from '../outline/outline';

/** Settings of a whole program. They may stand in the root's `@Command` or in a call, and the call wins. */
export interface ProgramSettings {
  /** The command's name. Default: the script's file name; for a subcommand, its class in kebab case. */
  name?: string;
  /** How the command line is written. A subcommand's own holds from its name on. */
  syntax?: Syntax;
  /** What asks for help. Default: `['-h', '--help']`; `[]` turns it off. */
  helpNames?: readonly string[];
  /** What asks for the root's `version`, if it has one. Default: `['-V', '--version']`. */
  versionNames?: readonly string[];
  /** With `'APP'`, each option and flag also reads a variable such as `APP_MAX_RETRIES`. `''` gives bare names. */
  envPrefix?: string;
  /** Dotenv files. A later one wins, and a missing one is skipped unless its entry is `required`. */
  envFiles?: readonly (string | EnvFileEntry)[];
  /** JSON, YAML or TOML files, or functions. A later one wins, and a missing one is skipped unless `required`. */
  configFiles?: readonly (string | ConfigFileEntry)[];
  /**
   * Replaces `${NAME}` and `${NAME:-text}` in env files and config files. By default they stay as they are, and one
   * that looks meant adds a warning, which `false` silences.
   */
  expandVariables?: boolean;
  /** Lets config files hold keys that no command knows. Default: false. */
  ignoreUnknownKeys?: boolean;
  /** Adds `--completion <bash|zsh|fish>`, which prints a completion script. Default: false. */
  completion?: boolean;
  /** Sorts options by name in help. Default: the order of declaration. */
  sortOptions?: boolean;
  /** Where help wraps. Default: the terminal's width up to 100, else 80. */
  width?: number;
  /** Replaces any part of `defaultMessages`. */
  messages?: Partial<Messages>;
  /** Returns the help to show instead of `text`. */
  formatHelp?(outline: Outline, text: string): string;
  /** Returns the report that `bindOrExit` and `run` print instead of `text`. */
  formatError?(error: UsageError, text: string): string;
}

/** What `@Command` takes. */
export interface CommandSpec extends ProgramSettings {
  /** Other names of a subcommand. */
  aliases?: readonly string[];
  /** One line on what it does, for the top of its help and its parent's list of commands. */
  description?: string;
  /** Longer text, shown after the description in its own help. */
  details?: string;
  /** What `--version` prints. Only the root's counts. */
  version?: string;
  /** Replaces the usage line. It may have several lines. */
  usage?: string;
  /** Command lines for help to show. */
  examples?: readonly (string | { command: string; description?: string })[];
  /** Further parts of the help. */
  sections?: readonly { title: string; text: string }[];
  /** The last text of the help. */
  footer?: string;
  /** The heading that its parent's help lists it under. */
  group?: string;
  /** Leaves it out of help, suggestions and completion. Default: false. */
  hidden?: boolean;
  /** Makes it the subcommand that runs when none is named. Default: false. */
  default?: boolean;
  /** Its subcommands, in order. Default: the `@Command` classes that extend it. */
  subcommands?: Advised<
    'write a function that gives the list: subcommands: () => [YourClass]',
    () => readonly (Class | LazyCommand)[]
  >;
  /** Lets it be used with no subcommand. Default: false. */
  subcommandOptional?: boolean;
}
