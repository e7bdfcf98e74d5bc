import { booleanOf } from '../converters/boolean';
import type { Matcher } from './matcher';
import type { Occurrence } from './occurrence';
import type { Segment } from './segment';

const MOST_ECHOED = 3;

/** Words after an unknown option were probably its values, so they are the first to go when there are too many. */
export function withoutDoubtful(
  segment: Segment,
  rows: readonly number[],
  excess: number,
  doubtful: ReadonlySet<number>,
): number[] {
  return rows.filter((row) => !(doubtful.has(segment.at(row).position) && excess-- > 0));
}

/** How to attach a free word to the option right before it, if that option takes only attached values. */
export function attachedForm(segment: Segment, row: number): string | undefined {
  const word = segment.at(row);
  const before: Occurrence | undefined = row > 0 ? segment.at(row - 1) : undefined;
  if (!before?.use || before.texts.length > 0 || before.end !== word.position || before.use.isNegation)
    return undefined;
  const { role, spec } = before.use.option;
  const fits = spec.implicit !== undefined || (role === 'switch' && booleanOf(word.attached!) !== undefined);
  const [separator = '='] = segment.node.syntax.separators;
  return fits ? before.use.typed + separator + (before.field?.spec.secret ? '…' : word.attached) : undefined;
}

export function reportTooFew(
  { findings }: Matcher,
  segment: Segment,
  row: number,
  needed: number,
  given: number,
): void {
  const { subject, field, position } = segment.at(row);
  segment.markFaulty(row);
  findings.add({ code: 'missing-value', facts: { subject, needed, given }, field: field?.name, position });
}

/** Sets aside the words that no positional has room for, or reports them as one problem. */
export function takeSurplus(matcher: Matcher, segment: Segment, rows: readonly number[]): void {
  const { syntax, model } = segment.node;
  if (syntax.allowUnknown) {
    for (const row of rows) (matcher.setAside ??= []).push(segment.at(row).position);
    return;
  }
  const first = rows[0]!;
  // A stray word may be a secret that missed its place, or the second half of one with a space in it.
  const mayBeSecret =
    (first > 0 && segment.at(first - 1).field?.spec.secret) || model.secrets.some(({ positional }) => positional);
  const words = rows.slice(0, MOST_ECHOED).map((row) => (mayBeSecret ? '…' : segment.at(row).attached!));
  const facts = { words, count: rows.length, attached: attachedForm(segment, first) };
  matcher.findings.add({ code: 'unexpected-argument', facts, position: segment.at(first).position });
}
