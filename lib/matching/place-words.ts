import type { Field, FieldType } from '../model/model';
import type { Matcher } from './matcher';
import { shareWithExceptions } from './moving-places';
import type { Occurrence, Segment } from './occurrence';
import { reportTooFew, takeSurplus, withoutDoubtful } from './surplus';

const leastFor = ({ isRequired, min }: FieldType): number => (isRequired ? Math.max(min, 1) : 0);

/** Each field takes what it can while leaving the minimum for those after it. Returns the surplus. */
export function share(
  matcher: Matcher,
  types: readonly FieldType[],
  fields: readonly Field[],
  given: readonly Occurrence[],
): Occurrence[] {
  let reserved = 0;
  let room = 0;
  for (let place = 0; place < fields.length; place++) {
    const type = types[fields[place]!.slot]!;
    reserved += leastFor(type);
    room += Math.min(type.max, given.length);
  }
  const words = matcher.doubtful ? withoutDoubtful(given, given.length - room, matcher.doubtful) : given;

  let at = 0;
  for (let place = 0; place < fields.length; place++) {
    const type = types[fields[place]!.slot]!;
    const left = words.length - at;
    reserved -= leastFor(type);
    room -= Math.min(type.max, given.length);
    let count = Math.min(type.max, left, Math.max(left - reserved, leastFor(type)));
    if (count < type.min && !type.isRequired && room >= left) count = 0;
    for (let taken = 0; taken < count; taken++) words[at + taken]!.field = fields[place];
    if (count > 0 && count < type.min) reportTooFew(matcher, words[at]!, type.min, count);
    at += count;
  }
  return at === words.length ? [] : words.slice(at);
}

/** Gives each free word its positional. This waits for an instance, whose initializers say which ones are lists. */
export function placeWords(matcher: Matcher, segment: Segment, types: readonly FieldType[]): void {
  const { freeWords, node } = segment;
  if (freeWords.length === 0) return;
  const { positionals, hasFixedPlaces } = node.model;
  const surplus = hasFixedPlaces
    ? share(matcher, types, positionals, freeWords)
    : shareWithExceptions(matcher, types, segment);
  if (surplus.length > 0) takeSurplus(matcher, segment, surplus);
}
