import type { Field, FieldType } from '../model/model';
import type { Matcher } from './matcher';
import { shareWithExceptions } from './moving-places';
import type { Segment } from './segment';
import { reportTooFew, takeSurplus, withoutDoubtful } from './surplus';

const leastFor = ({ isRequired, min }: FieldType): number => (isRequired ? Math.max(min, 1) : 0);

/** Each field takes what it can of the given rows while leaving the minimum for those after it. Returns the surplus. */
export function share(
  matcher: Matcher,
  segment: Segment,
  types: readonly FieldType[],
  fields: readonly Field[],
  given: readonly number[],
): number[] {
  let reserved = 0;
  let room = 0;
  for (let place = 0; place < fields.length; place++) {
    const type = types[fields[place]!.slot]!;
    reserved += leastFor(type);
    room += Math.min(type.max, given.length);
  }
  const rows = matcher.doubtful ? withoutDoubtful(segment, given, given.length - room, matcher.doubtful) : given;

  let at = 0;
  for (let place = 0; place < fields.length; place++) {
    const type = types[fields[place]!.slot]!;
    const left = rows.length - at;
    reserved -= leastFor(type);
    room -= Math.min(type.max, given.length);
    let count = Math.min(type.max, left, Math.max(left - reserved, leastFor(type)));
    if (count < type.min && !type.isRequired && room >= left) count = 0;
    for (let taken = 0; taken < count; taken++) segment.assign(rows[at + taken]!, fields[place]);
    if (count > 0 && count < type.min) reportTooFew(matcher, segment, rows[at]!, type.min, count);
    at += count;
  }
  return at === rows.length ? [] : rows.slice(at);
}

/** Gives each free word its positional. This waits for an instance, whose initializers say which ones are lists. */
export function placeWords(matcher: Matcher, segment: Segment, types: readonly FieldType[]): void {
  const { freeRows, node } = segment;
  if (freeRows.length === 0) return;
  const { positionals, hasFixedPlaces } = node.model;
  const surplus = hasFixedPlaces
    ? share(matcher, segment, types, positionals, freeRows)
    : shareWithExceptions(matcher, segment, types);
  if (surplus.length > 0) takeSurplus(matcher, segment, surplus);
}
