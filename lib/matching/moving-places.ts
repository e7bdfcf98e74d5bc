import type { FieldType } from '../model/model';
import type { Matcher } from './matcher';
import type { Occurrence, Segment } from './occurrence';
import { share } from './place-words';

/** A positional that was given by name gives up its place, and a tail has the words after `--` to itself. */
export function shareWithExceptions(
  matcher: Matcher,
  types: readonly FieldType[],
  { node, occurrences, freeWords }: Segment,
): Occurrence[] {
  const fields = node.model.positionals.filter((field) => !occurrences.some((one) => one.use && one.field === field));
  const tail = fields.filter(({ spec }) => spec.tail);
  const isInTail = ({ position }: Occurrence): boolean =>
    tail.length > 0 && matcher.terminator >= 0 && position > matcher.terminator;
  const surplus = share(
    matcher,
    types,
    fields.filter(({ spec }) => !spec.tail),
    freeWords.filter((word) => !isInTail(word)),
  );
  return surplus.concat(share(matcher, types, tail, freeWords.filter(isInTail)));
}
