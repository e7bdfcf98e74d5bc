import type { CommandNode } from '../model/commands/command-node';
import { redeclares, tableAbove } from '../model/commands/redeclaration';
import { Cursor, type Words } from './cursor';
import type { Turn } from './line';
import { readOn } from './read-on';

/** Whether a command on a path declares an inherited member anew, so that the words before its name read otherwise. */
export function needsRetracing(turns: readonly Turn[]): boolean {
  return turns.some(({ node }) => redeclares(node));
}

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
