import { Cursor } from '../matching/cursor';
import type { Turn } from '../matching/line';
import { match } from '../matching/match';
import { readOn } from '../matching/read-on';
import { needsRetracing, retrace } from '../matching/retrace';
import { Call } from '../model/call';
import type { CommandNode } from '../model/commands/command-node';
import type { Steps } from '../model/steps';

/** Stands in for the word being typed, so that the matcher itself shows where a plain word would go. */
export const PROBE = '\0';

/** Two readings that stop short of deciding what an absent subcommand means, since one may still be typed. */
export interface LinesBefore {
  /** Of the words before the cursor. */
  readonly matcher: Cursor;
  /** Of those and the probe. */
  readonly probed: Cursor;
}

/** The match that gave the turns has loaded every lazy command on the way. */
function read(root: CommandNode, words: readonly string[], turns: readonly Turn[]): Cursor {
  const cursor = needsRetracing(turns) ? retrace(root, { words }, turns) : new Cursor(root, { words });
  for (let lazy; (lazy = readOn(cursor));) cursor.enter(cursor.node.children.get(lazy)!, true);
  return cursor;
}

/** Reads the words as a bind would, response files too. Nothing comes of words that no bind could get through. */
export function* linesBefore({ root, settings }: Call, earlier: readonly string[]): Steps<LinesBefore | undefined> {
  const call = new Call(root.target, [...earlier, PROBE], settings, {});
  const line = yield* match(call);
  if (line.words.at(-1) !== PROBE || line.request?.topic === 'candidates') return undefined;
  const words = line.words.slice(0, -1);
  const turns = line.turns.filter(({ position }) => position < words.length);
  const matcher = read(call.root, words, turns);
  return matcher.isLost ? undefined : { matcher, probed: read(call.root, line.words, turns) };
}
