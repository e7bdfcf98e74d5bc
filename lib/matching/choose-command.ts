import { childOf, defaultsBelow } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Subcommand, Subcommands } from '../model/commands/subcommands';
import type { Finding } from '../problems/finding';
import type { Cursor } from './cursor';
import { commandsNamed, isHelpCommand, missingCommand, unknownCommand } from './find-command';
import { readWord } from './read-word';
import type { Ambiguous, Cluster, Unknown } from './reading';

/** Whether a default subcommand has a better claim to a word than the command that read it so. */
function claims(node: CommandNode, word: string, reading: Cluster | Unknown | Ambiguous, isRefused: boolean): boolean {
  const own = readWord(node.table, word);
  if (own.kind === 'unknown') return isRefused && !!node.syntax.allowUnknown;
  return own.kind === 'option' || (own.kind === 'cluster' && (reading.kind === 'unknown' || !own.isAbbreviated));
}

/** Lets the default subcommand take over at an option that only it knows in full, or accepts. False if it does not. */
export function handOver(cursor: Cursor, reading: Cluster | Unknown | Ambiguous, word: string): boolean {
  if (!cursor.choices || (reading.kind === 'cluster' && !reading.isAbbreviated)) return false;
  const defaults = defaultsBelow(cursor.node);
  const isRefused = reading.kind === 'unknown' && !cursor.node.syntax.allowUnknown;
  if (!defaults.some((node) => claims(node, word, reading, isRefused))) return false;
  cursor.enter(defaults[0]!, false);
  return true;
}

function reportLack(cursor: Cursor, finding: Finding): void {
  cursor.report(finding);
  cursor.lacksCommand = true;
}

/** Decides on the first free word, which is left in place unless it names a command. Returns a lazy one to be loaded. */
export function chooseCommand(cursor: Cursor, word: string, choices: Subcommands): Subcommand | undefined {
  const { node, at, optionsEnded, wantsHelpCommand } = cursor;
  const found = optionsEnded ? [] : commandsNamed(choices, word, node.syntax);
  const isFree = found.length === 0 && !wantsHelpCommand;
  if (found.length === 1) {
    if (found[0]!.load) return found[0];
    cursor.enter(childOf(node, found[0]!), true);
  } else if (!optionsEnded && isHelpCommand(word, node.syntax)) {
    cursor.wantsHelpCommand = true;
    cursor.at++;
  } else if (isFree && at === cursor.nextDoubtful) {
    cursor.doubt(cursor.at++);
  } else if (isFree && choices.default) {
    cursor.enter(childOf(node, choices.default), false);
  } else {
    cursor.choices = undefined;
    if ((isFree && node.model.positionals.length > 0) || (optionsEnded && node.spec.subcommandOptional))
      return undefined;
    reportLack(cursor, optionsEnded ? missingCommand(choices, at) : unknownCommand(choices, word, found, at));
    cursor.isLost = true;
  }
  return undefined;
}

/** At the end of the words: no subcommand means the default one, help, or a problem. */
export function settleCommand(cursor: Cursor): void {
  if (cursor.wantsHelpCommand && !cursor.isLost) cursor.request ??= { topic: 'help' };
  if (!cursor.choices || cursor.request || cursor.isLost) return;
  defaultsBelow(cursor.node).forEach((node) => cursor.enter(node, false));
  const choices: Subcommands | undefined = cursor.choices;
  if (!choices || cursor.hasNoLine || cursor.isStandalone || cursor.node.spec.subcommandOptional) return;
  // A word after an unknown option may have been the command, misspelt.
  if (cursor.doubtful) cursor.isLost = true;
  reportLack(cursor, missingCommand(choices, cursor.words.length));
}
