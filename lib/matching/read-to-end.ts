import { loadChild } from '../model/commands/child-of';
import type { Subcommand } from '../model/commands/subcommands';
import { ready, type Steps } from '../model/steps';
import { settleCommand } from './choose-command';
import type { Cursor, Words } from './cursor';
import { readOn } from './read-on';

function* readPast(lazy: Subcommand, cursor: Cursor, words: Words): Steps<Cursor> {
  cursor.enter(yield* loadChild(cursor.node, lazy), true);
  return yield* readToEnd(cursor, words);
}

/** Reads the rest of the words, loading the lazy commands that they name, and settles what an absent subcommand means. */
export function readToEnd(cursor: Cursor, words: Words): Steps<Cursor> {
  const lazy = readOn(cursor);
  if (lazy) return readPast(lazy, cursor, words);
  // Words may be missing.
  if (words.findings?.count) cursor.isLost = true;
  settleCommand(cursor);
  return ready(cursor);
}
