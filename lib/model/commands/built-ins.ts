import type { ProgramSettings } from '../../decorators/command-spec';
import type { FullSyntax } from '../../syntax/syntax';
import type { BuiltInOption } from './spellings';

/** The subcommand that is built in wherever there are subcommands. */
export const HELP_COMMAND = 'help';

/** The shells that there are completion scripts for. */
export const SHELLS = ['bash', 'zsh', 'fish'] as const;

/** A shell that there is a completion script for. */
export type Shell = (typeof SHELLS)[number];

/** The first word of a completion script's question. Scripts are saved, so it can never change. */
export const COMPLETION_REQUEST = '--completion-request';

function builtIn(role: BuiltInOption['role'], spellings: readonly string[], words = 0): BuiltInOption {
  return { role, field: undefined, spec: {}, spellings, takesAttached: words > 0, min: words, max: words };
}

export function builtInsOf(
  program: ProgramSettings & { version?: string },
  { shortPrefix, longPrefix }: FullSyntax,
  isRoot: boolean,
): BuiltInOption[] {
  const options = [builtIn('help', program.helpNames ?? [`${shortPrefix}h`, `${longPrefix}help`])];
  if (program.version !== undefined) {
    options.push(builtIn('version', program.versionNames ?? [`${shortPrefix}V`, `${longPrefix}version`]));
  }
  if (program.completion && isRoot) options.push(builtIn('completion', [`${longPrefix}completion`], 1));
  return options;
}
