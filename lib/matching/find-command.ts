import { HELP_COMMAND } from '../model/commands/built-ins';
import { wordsFor, type Subcommand, type Subcommands } from '../model/commands/subcommands';
import type { Finding } from '../problems/finding';
import { foldCase } from '../syntax/fold-case';
import type { FullSyntax } from '../syntax/syntax';

function commandsWith({ all }: Subcommands, syntax: FullSyntax, fits: (name: string) => boolean): Subcommand[] {
  return all.filter((command) => wordsFor(command).some((name) => fits(foldCase(name, syntax))));
}

/** The subcommands whose whole name or alias a word is. */
export function commandsCalled(choices: Subcommands, word: string, syntax: FullSyntax): Subcommand[] {
  const exact = choices.byWord.get(word);
  if (exact) return [exact];
  return syntax.ignoreCase ? commandsWith(choices, syntax, (name) => name === word.toLowerCase()) : [];
}

export function isHelpCommand(word: string, syntax: FullSyntax): boolean {
  return foldCase(word, syntax) === HELP_COMMAND;
}

/** The subcommands that a word names: one, none, or several if it is an ambiguous abbreviation. */
export function commandsNamed(choices: Subcommands, word: string, syntax: FullSyntax): Subcommand[] {
  const called = commandsCalled(choices, word, syntax);
  if (called.length > 0 || !syntax.abbreviations || word === '' || isHelpCommand(word, syntax)) return called;
  return commandsWith(choices, syntax, (name) => name.startsWith(foldCase(word, syntax)));
}

const shown = (commands: readonly Subcommand[]): Subcommand[] => commands.filter(({ spec }) => !spec.hidden);
const namesOf = (commands: readonly Subcommand[]): string[] => shown(commands).map(({ name }) => name);

/** What a mistyped command may be told to be. */
export function suggestibleCommands({ all }: Subcommands): string[] {
  return [...shown(all).flatMap(wordsFor), HELP_COMMAND];
}

export function unknownCommand(choices: Subcommands, word: string, rivals: Subcommand[], position: number): Finding {
  return {
    code: 'unknown-command',
    facts: { command: { quoted: word, at: position, isStray: true }, commands: namesOf(choices.all) },
    position,
    suggestions: rivals.length > 1 ? namesOf(rivals) : undefined,
    near: { typed: word, candidates: () => suggestibleCommands(choices) },
  };
}

export function missingCommand({ all }: Subcommands, position: number): Finding {
  return { code: 'missing-command', facts: { commands: namesOf(all) }, position, index: null };
}
