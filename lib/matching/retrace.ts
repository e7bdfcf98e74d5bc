// A second reading of a line, for a subcommand that declares an inherited member anew.
import { childOf } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import { redeclares, tableAbove } from '../model/commands/redeclaration';
import type { Subcommand } from '../model/commands/subcommands';
import { DefinitionError } from '../problems/definition-error';
import { TERMINATOR } from '../syntax/syntax';
import { Cursor, type Words } from './cursor';
import type { Line, Turn } from './line';
import { readOn } from './read-on';

/** Reads up to the last turn, with each option as the command that gets it declares it. */
export function retrace(root: CommandNode, words: Words, turns: readonly Turn[]): Cursor {
  const cursor = new Cursor(root, words);
  turns.forEach(({ node, position, isNamed }, at) => {
    const ahead = turns.slice(at).map((turn) => turn.node);
    const owner = [cursor.node, ...ahead].find((_, step) => !ahead[step]?.extendsParent)!;
    cursor.segment.node = owner;
    cursor.table = tableAbove(cursor.node, owner);
    cursor.choices = undefined;
    // An option may take the word at which a default subcommand took over, but not a name.
    cursor.end = turns.slice(at).find((turn) => turn.isNamed)?.position ?? words.words.length;
    readOn(cursor, position);
    cursor.enter(node, isNamed);
  });
  cursor.end = words.words.length;
  return cursor;
}

/** Whether the name of a subcommand that could have been chosen went to a positional. */
export function hasNameAsArgument({ named: { subcommands }, segments }: Line): boolean {
  return !!subcommands && segments.at(-1)!.freeWords.some(({ attached }) => subcommands.byWord.has(attached!));
}

/** A mistake in a command that was not chosen is not this bind's. */
function soundChild(node: CommandNode, entry: Subcommand): CommandNode | undefined {
  try {
    return entry.load ? node.children.get(entry) : childOf(node, entry);
  } catch (error) {
    if (error instanceof DefinitionError) return undefined;
    throw error;
  }
}

/** The first free word decides on the command, so a reading that has one before a command's name is wrong. */
export function hasWordBeforeName({ turns, segments }: Line): boolean {
  const name = turns.findLast(({ isNamed }) => isNamed)?.position ?? 0;
  return segments.some(({ freeWords: [first] }) => first && first.position < name);
}

/**
 * The subcommands that the words name, whatever they were taken for, if one of them redeclares a member. Its parent's
 * declaration may have made an option take its name, or leave a value that looks like one.
 */
export function likelyTurns(root: CommandNode, words: readonly string[]): Turn[] | undefined {
  const turns: Turn[] = [];
  let node = root;
  for (let position = 0; position < words.length && words[position] !== TERMINATOR; position++) {
    const entry = node.subcommands?.byWord.get(words[position]!);
    const child = entry && soundChild(node, entry);
    if (child) turns.push({ node: (node = child), position, isNamed: true });
  }
  return turns.some((turn) => redeclares(turn.node)) ? turns : undefined;
}
