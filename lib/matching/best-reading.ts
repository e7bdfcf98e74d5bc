// What stands before a subcommand's name is first read by its parent's declarations, which the subcommand may replace.
import type { CommandNode } from '../model/commands/command-node';
import type { Steps } from '../model/steps';
import { TERMINATOR } from '../syntax/syntax';
import type { Words } from './cursor';
import type { Line, Turn } from './line';
import { readToEnd } from './read-to-end';
import { needsRetracing, retrace } from './retrace';
import { turnsNamed } from './turns-named';

/** The first free word decides on the command, so a reading that has one before a command's name is wrong. */
function hasWordBeforeName({ turns, segments }: Line): boolean {
  const name = turns.findLast(({ isNamed }) => isNamed)?.position ?? 0;
  return segments.some(({ freeWords: [first] }) => first && first.position < name);
}

/** Whether the name of a subcommand that could have been chosen went to a positional. */
function hasNameAsArgument({ named: { subcommands }, segments }: Line): boolean {
  return !!subcommands && segments.at(-1)!.freeWords.some(({ attached }) => subcommands.byWord.has(attached!));
}

/** A parent's declaration may have made an option take a command's name, or leave a value that looks like one. */
function mayHaveStrayed(first: Line, line: Line): boolean {
  if (first.findings.count > 0 && line.findings.count > 0) return true;
  return hasWordBeforeName(line) || hasNameAsArgument(line);
}

function likelyTurns(root: CommandNode, { words }: Words): Turn[] {
  const end = words.indexOf(TERMINATOR);
  return turnsNamed(root, end < 0 ? words : words.slice(0, end));
}

/**
 * The line as its commands declare their members. The commands are those of the first reading, unless that may have
 * strayed, and the words read without fault along the path that they name.
 */
export function* bestReading(root: CommandNode, words: Words, first: Line): Steps<Line> {
  const along = (turns: readonly Turn[]): Steps<Line> => readToEnd(retrace(root, words, turns), words);
  const line = needsRetracing(first.turns) ? yield* along(first.turns) : first;
  if (!mayHaveStrayed(first, line)) return line;
  const turns = likelyTurns(root, words);
  const other = needsRetracing(turns) && (yield* along(turns));
  return other && other.findings.count === 0 && !hasWordBeforeName(other) ? other : line;
}
