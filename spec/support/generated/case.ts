// A program with what it is given.
import { instancesOn, pathsFrom, type Command } from './program';

/** What one source is given for one field. */
interface Given {
  /** The members that it is for. */
  readonly ids: readonly number[];
  /** Which of the chosen instances has the field. None if it is for a command that was not chosen. */
  readonly instance?: number;
  readonly field?: string;
  /** What the field is to hold. */
  readonly value?: unknown;
  /** Whether it was made wrong on purpose. */
  readonly isSpoilt?: boolean;
}

export interface Words extends Given {
  readonly words: readonly string[];
  /** For a secret's option. */
  readonly secret?: { readonly spelling: string; readonly text: string };
  /** The member that makes it an option where it stands, which a subcommand may declare again. */
  readonly declaredAs?: number;
  readonly isSecretByPlace?: boolean;
}

export interface Variable extends Given {
  readonly name: string;
  readonly text: string;
  readonly place: 'environment' | 'envFile' | 'mounted';
}

export interface Setting extends Given {
  readonly file: ConfigFile;
  /** With the sections of commands. */
  readonly key: readonly string[];
  readonly written: unknown;
}

/** The weakest first. The last is read only if a `config` option names it. */
export const CONFIG_FILES = ['above.json', 'package.json', 'store', 'local.yaml', 'named.json'] as const;
export type ConfigFile = (typeof CONFIG_FILES)[number];

export interface Case {
  readonly root: Command;
  /** The class that the line is meant to choose. */
  readonly chosen: string;
  readonly settings: { readonly syntax?: Record<string, unknown>; readonly expandVariables?: boolean };
  readonly line: readonly Words[];
  readonly variables: readonly Variable[];
  readonly config: readonly Setting[];
}

export const pathIn = ({ root, chosen }: Pick<Case, 'root' | 'chosen'>) =>
  pathsFrom(root).find((path) => path.at(-1).className === chosen);

export const instancesIn = (one: Case) => instancesOn(pathIn(one));

export const argvOf = ({ line }: Case) => line.flatMap(({ words }) => words);
