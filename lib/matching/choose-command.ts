import { childOf } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Subcommand, Subcommands } from '../model/commands/subcommands';
import { commandsNamed, isHelpCommand, missingCommand, unknownCommand } from './find-command';
import type { Matcher } from './matcher';
import { readWord } from './read-word';
import { Segment } from './segment';

/** Points the options that stood before a subcommand's name at the subclass's own fields. */
function inherit(matcher: Matcher, child: CommandNode): void {
  const { segment } = matcher;
  segment.node = child;
  for (let row = 0; row < segment.size; row++) {
    const { field, use, position } = segment.at(row);
    if (!field || !use) continue;
    const own = child.model.fieldsByName.get(field.name);
    segment.assign(row, own);
    if (!own) matcher.report({ code: 'unknown-option', facts: { option: use.typed, asValue: false }, position });
  }
}

function enter(matcher: Matcher, child: CommandNode): void {
  if (child.extendsParent) inherit(matcher, child);
  else matcher.segments.push((matcher.segment = new Segment(child, matcher.words)));
  matcher.node = child;
  matcher.choices = child.subcommands;
}

/** Goes on with a subcommand that was named. `loaded` is what a lazy one's function gave. */
export function enterNamed(matcher: Matcher, entry: Subcommand, loaded?: unknown): void {
  enter(matcher, childOf(matcher.node, entry, loaded));
  matcher.named = matcher.node;
}

function knows(node: CommandNode, word: string): boolean {
  const { kind } = readWord(node.table, word);
  if (kind === 'option' || kind === 'cluster') return true;
  const next = node.subcommands?.default;
  return !!next && knows(childOf(node, next), word);
}

/** Lets the default subcommand take over at an option that only it knows. False if it does not know it either. */
export function handOver(matcher: Matcher, fallback: Subcommand, word: string): boolean {
  const child = childOf(matcher.node, fallback);
  if (knows(child, word)) enter(matcher, child);
  return matcher.node === child;
}

function loseTrack(matcher: Matcher, word: string, choices: Subcommands, rivals: Subcommand[]): void {
  const { at, segment, optionsEnded } = matcher;
  const last = segment.last;
  // After `--password` with `implicit`, the word was probably meant as the secret.
  const shown = last?.field?.spec.secret && last.end === at && last.texts.length === 0 ? '…' : word;
  matcher.report(optionsEnded ? missingCommand(choices, at) : unknownCommand(choices, shown, rivals, at));
  matcher.isLost = true;
}

/** Decides on the first free word, which is left in place unless it names a command. Returns a lazy one to be loaded. */
export function chooseCommand(matcher: Matcher, word: string, choices: Subcommands): Subcommand | undefined {
  const { node, optionsEnded, wantsHelpCommand } = matcher;
  const found = optionsEnded ? [] : commandsNamed(node, choices, word);
  const isFree = found.length === 0 && !wantsHelpCommand;
  if (found.length === 1) {
    matcher.at++;
    if (found[0]!.load) return found[0];
    enterNamed(matcher, found[0]!);
  } else if (!optionsEnded && isHelpCommand(node, word)) {
    matcher.wantsHelpCommand = true;
    matcher.at++;
  } else if (isFree && matcher.at === matcher.nextDoubtful) {
    matcher.doubt(matcher.at++);
  } else if (isFree && choices.default) {
    enter(matcher, childOf(node, choices.default));
  } else {
    const isPositional = isFree && node.model.positionals.length > 0;
    if (!isPositional && !(optionsEnded && node.spec.subcommandOptional)) loseTrack(matcher, word, choices, found);
    matcher.choices = undefined;
  }
  return undefined;
}

/** At the end of the words: no subcommand means the default one, help, or a problem. */
export function settleCommand(matcher: Matcher): void {
  if (matcher.wantsHelpCommand && !matcher.isLost) matcher.request ??= { topic: 'help' };
  if (matcher.request || matcher.isLost) return;
  while (matcher.choices?.default) enter(matcher, childOf(matcher.node, matcher.choices.default));
  if (!matcher.choices || matcher.isStandalone || matcher.node.spec.subcommandOptional) return;
  // A word after an unknown option may have been the command, misspelt.
  if (matcher.doubtful) matcher.isLost = true;
  else matcher.report(missingCommand(matcher.choices, matcher.words.length));
}
