import type { FieldType } from '../model/model';
import type { Matcher } from './matcher';
import { share } from './place-words';
import type { Segment } from './segment';

/** A positional that was given by name gives up its place, and a tail has the words after `--` to itself. */
export function shareWithExceptions(matcher: Matcher, segment: Segment, types: readonly FieldType[]): number[] {
  const { node, freeRows } = segment;
  const open = new Set(node.model.positionals);
  for (let row = 0; row < segment.size; row++) {
    const { use, field } = segment.at(row);
    if (use && field) open.delete(field);
  }
  const tail = [...open].filter(({ spec }) => spec.tail);
  const others = [...open].filter(({ spec }) => !spec.tail);
  const hasTail = tail.length > 0 && matcher.terminator >= 0;
  const found = hasTail ? freeRows.findIndex((row) => segment.at(row).position > matcher.terminator) : -1;
  const start = found < 0 ? freeRows.length : found;
  return share(matcher, segment, types, others, freeRows.slice(0, start)).concat(
    share(matcher, segment, types, tail, freeRows.slice(start)),
  );
}
