import { HELP_COMMAND } from '../model/commands/built-ins';
import type { CommandNode } from '../model/commands/command-node';
import { wordsFor, type Subcommand, type Subcommands } from '../model/commands/subcommands';
import type { Finding } from '../problems/finding';
import { foldCase } from '../syntax/fold-case';

/** The subcommands that a word names: one, none, or several if it is an ambiguous abbreviation. */
export function commandsNamed(node: CommandNode, { all, byWord }: Subcommands, word: string): Subcommand[] {
  const exact = byWord.get(word);
  if (exact) return [exact];
  const typed = foldCase(word, node.syntax);
  const having = (fits: (name: string) => boolean): Subcommand[] =>
    all.filter((command) => wordsFor(command).some((name) => fits(foldCase(name, node.syntax))));
  const alike = node.syntax.ignoreCase ? having((name) => name === typed) : [];
  if (alike.length > 0 || !node.syntax.abbreviations || word === '' || typed === HELP_COMMAND) return alike;
  return having((name) => name.startsWith(typed));
}

export function isHelpCommand(node: CommandNode, word: string): boolean {
  return foldCase(word, node.syntax) === HELP_COMMAND;
}

const shown = (commands: readonly Subcommand[]): Subcommand[] => commands.filter(({ spec }) => !spec.hidden);
const namesOf = (commands: readonly Subcommand[]): string[] => shown(commands).map(({ name }) => name);

export function unknownCommand({ all }: Subcommands, word: string, rivals: Subcommand[], position: number): Finding {
  return {
    code: 'unknown-command',
    facts: { command: word, commands: namesOf(all) },
    position,
    suggestions: rivals.length > 1 ? namesOf(rivals) : undefined,
    near: { typed: word, candidates: () => [...shown(all).flatMap(wordsFor), HELP_COMMAND] },
  };
}

export function missingCommand({ all }: Subcommands, position: number): Finding {
  return { code: 'missing-command', facts: { commands: namesOf(all) }, position, index: null };
}
