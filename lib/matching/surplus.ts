import { booleanOf } from '../converters/boolean';
import type { Matcher } from './matcher';
import type { Occurrence, Segment } from './occurrence';

const MOST_ECHOED = 3;

/** Words after an unknown option were probably its values, so they are the first to go when there are too many. */
export function withoutDoubtful(
  words: readonly Occurrence[],
  excess: number,
  doubtful: ReadonlySet<number>,
): Occurrence[] {
  return words.filter(({ position }) => !(doubtful.has(position) && excess-- > 0));
}

/** How to attach a word to the option right before it, if that option takes only attached values. */
export function attachedForm(before: Occurrence | undefined, word: Occurrence, separator = '='): string | undefined {
  if (!before?.use || before.texts.length > 0 || before.end !== word.position || before.use.isNegation)
    return undefined;
  const { role, spec } = before.use.option;
  const fits = spec.implicit !== undefined || (role === 'switch' && booleanOf(word.texts[0]!) !== undefined);
  return fits ? before.use.typed + separator + (before.field?.spec.secret ? '…' : word.texts[0]) : undefined;
}

export function reportTooFew({ findings }: Matcher, first: Occurrence, needed: number, given: number): void {
  const { subject, field, position } = first;
  first.isFaulty = true;
  findings.add({ code: 'missing-value', facts: { subject, needed, given }, field: field?.name, position });
}

/** Sets aside the words that no positional has room for, or reports them as one problem. */
export function takeSurplus(matcher: Matcher, { occurrences, node }: Segment, surplus: readonly Occurrence[]): void {
  if (node.syntax.allowUnknown) {
    for (const { position } of surplus) (matcher.setAside ??= []).push(position);
    return;
  }
  const first = surplus[0]!;
  const before = occurrences[occurrences.indexOf(first) - 1];
  // A stray word may be a secret that missed its place, or the second half of one with a space in it.
  const mayBeSecret = !!before?.field?.spec.secret || node.model.secrets.some(({ positional }) => positional);
  const words = surplus.slice(0, MOST_ECHOED).map(({ texts }) => (mayBeSecret ? '…' : texts[0]!));
  const facts = { words, count: surplus.length, attached: attachedForm(before, first, node.syntax.separators[0]) };
  matcher.findings.add({ code: 'unexpected-argument', facts, position: first.position });
}
