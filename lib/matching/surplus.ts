import { booleanOf } from '../converters/boolean';
import type { Quote } from '../problems/quote';
import { suggestibleCommands } from './find-command';
import { passedOver, type Line } from './line';
import type { Occurrence } from './occurrence';
import type { Segment } from './segment';

const MOST_ECHOED = 3;

/** Words after an unknown option were probably its values, so they are the first to go when there are too many. */
export function withoutDoubtful(
  words: readonly Occurrence[],
  excess: number,
  doubtful: ReadonlySet<number>,
): Occurrence[] {
  return words.filter(({ position }) => !(doubtful.has(position) && excess-- > 0));
}

/** The option right before a free word, if that option stands bare and takes only an attached value. */
export function bareOptionBefore(segment: Segment, word: Occurrence): Occurrence | undefined {
  const before = segment.occurrences[word.row - 1];
  if (!before?.use || !before.isBare || before.end !== word.position || before.use.isNegation) return undefined;
  const { role, implicit } = before.use.option;
  return implicit !== undefined || (role === 'switch' && booleanOf(word.attached!) !== undefined) ? before : undefined;
}

/** How to write a free word as the attached value of an option. */
export function attachedForm({ node }: Segment, option: Occurrence, word: Quote): Quote {
  return { ...word, lead: option.subject + (node.syntax.separators[0] ?? '=') };
}

const strayQuote = ({ attached, position }: Occurrence): Quote => ({ quoted: attached!, at: position, isStray: true });

/** Sets aside the words that no positional has room for, or reports them as one problem. */
export function takeSurplus(line: Line, segment: Segment, surplus: readonly Occurrence[]): void {
  if (segment.node.syntax.allowUnknown) return surplus.forEach(({ position }) => line.setAside.push(position));
  const first = surplus[0]!;
  const option = bareOptionBefore(segment, first);
  const words = surplus.slice(0, MOST_ECHOED).map(strayQuote);
  const commands = passedOver(line).flatMap(({ subcommands }) => suggestibleCommands(subcommands!));
  line.findings.add({
    code: 'unexpected-argument',
    facts: { words, count: surplus.length, attached: option && attachedForm(segment, option, words[0]!) },
    position: first.position,
    near: commands.length > 0 ? { typed: first.attached!, candidates: () => commands } : undefined,
  });
}
