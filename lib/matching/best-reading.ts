// What stands before a subcommand's name is first read by its parent's declarations, which the subcommand may replace.
import type { CommandNode } from '../model/commands/command-node';
import type { Steps } from '../model/steps';
import { TERMINATOR } from '../syntax/syntax';
import type { Words } from './cursor';
import type { Line, Turn } from './line';
import { pathsNamed } from './paths-named';
import { readToEnd } from './read-to-end';
import { needsRetracing, retrace } from './retrace';

/** Each path costs a reading of the whole line, and few lines repeat a command's name at all. */
const MOST_PATHS = 8;

/** The first free word decides on the command, so a reading that has one before a command's name is wrong. */
function hasWordBeforeName({ turns, segments }: Line): boolean {
  const name = turns.findLast(({ isNamed }) => isNamed)?.position ?? 0;
  return segments.some(({ freeWords: [first] }) => first && first.position < name);
}

/** Whether the name of a subcommand that could have been chosen went to a positional. */
function hasNameAsArgument({ named: { subcommands }, segments }: Line): boolean {
  return !!subcommands && segments.at(-1)!.freeWords.some(({ attached }) => subcommands.byWord.has(attached!));
}

const isSound = (line: Line): boolean => line.findings.count === 0 && !hasWordBeforeName(line);

/** Under `allowUnknown` a wrong reading has no fault, but sets aside what the right one understands. */
function beats(other: Line, line: Line): boolean {
  return isSound(other) && (!isSound(line) || other.setAside.length <= line.setAside.length);
}

function* likelyPaths(root: CommandNode, { words }: Words): Generator<Turn[]> {
  const end = words.indexOf(TERMINATOR);
  let count = 0;
  for (const turns of pathsNamed(root, end < 0 ? words : words.slice(0, end))) {
    if (needsRetracing(turns)) yield turns;
    if (++count === MOST_PATHS) return;
  }
}

/**
 * The line as its commands declare their members. The commands are those of the first reading, unless that may have
 * strayed, and the words read without fault along a path that they name.
 */
export function* bestReading(root: CommandNode, words: Words, first: Line): Steps<Line> {
  const along = (turns: readonly Turn[]): Steps<Line> => readToEnd(retrace(root, words, turns), words);
  const line = needsRetracing(first.turns) ? yield* along(first.turns) : first;
  // A parent's declaration may have made an option take a command's name, or leave a value that looks like one.
  if (isSound(line) && !hasNameAsArgument(line)) return line;
  for (const turns of likelyPaths(root, words)) {
    const other = yield* along(turns);
    if (beats(other, line)) return other;
  }
  return line;
}
