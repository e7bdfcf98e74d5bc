import type { Form } from '../model/form';
import type { Field, FieldType } from '../model/model';
import type { Line } from './line';
import type { Occurrence } from './occurrence';
import type { Segment } from './segment';
import { takeSurplus, withoutDoubtful } from './surplus';

const leastFor = ({ isRequired, min }: FieldType): number => (isRequired ? Math.max(min, 1) : 0);

function reportTooFew({ findings }: Line, first: Occurrence, needed: number, given: number): void {
  const { subject, field, position } = first;
  first.isFaulty = true;
  findings.add({ code: 'missing-value', facts: { subject, needed, given }, field: field?.name, position });
}

/** Each field takes what it can of the given words while leaving the minimum for those after it. Returns the surplus. */
function share(
  line: Line,
  types: readonly FieldType[],
  fields: readonly Field[],
  given: readonly Occurrence[],
): Occurrence[] {
  let reserved = 0;
  let room = 0;
  fields.forEach(({ slot }) => {
    reserved += leastFor(types[slot]!);
    room += Math.min(types[slot]!.max, given.length);
  });
  const words = line.doubtful ? withoutDoubtful(given, given.length - room, line.doubtful) : given;

  let at = 0;
  fields.forEach((field) => {
    const type = types[field.slot]!;
    const left = words.length - at;
    reserved -= leastFor(type);
    room -= Math.min(type.max, given.length);
    let count = Math.min(type.max, left, Math.max(left - reserved, leastFor(type)));
    if (count < type.min && !type.isRequired && room >= left) count = 0;
    for (let taken = 0; taken < count; taken++) words[at + taken]!.field = field;
    if (count > 0 && count < type.min) reportTooFew(line, words[at]!, type.min, count);
    at += count;
  });
  return words.slice(at);
}

function isGivenByName(segment: Segment, field: Field): boolean {
  return field.options.length > 0 && segment.occurrences.some((one) => one.use && one.field === field);
}

/** A positional that was given by name gives up its place, and a tail has the words after `--` to itself. */
function shareAmongOpen(line: Line, segment: Segment, types: readonly FieldType[]): Occurrence[] {
  const { freeWords, node } = segment;
  const open = node.model.positionals.filter((field) => !isGivenByName(segment, field));
  const tail = open.find(({ spec }) => spec.tail);
  const start = tail && line.terminator >= 0 ? freeWords.findIndex(({ position }) => position > line.terminator) : -1;
  const others = open.filter((field) => field !== tail);
  if (start < 0) return share(line, types, others, freeWords);
  const surplus = share(line, types, others, freeWords.slice(0, start));
  return surplus.concat(share(line, types, [tail!], freeWords.slice(start)));
}

const goesByPlaceAlone = ({ options, spec }: Field): boolean => options.length === 0 && !spec.tail;

export function placeWordsOf(line: Line, segment: Segment, types: readonly FieldType[]): void {
  const { freeWords, node } = segment;
  const { positionals } = node.model;
  if (freeWords.length === 0) return;
  const surplus = positionals.every(goesByPlaceAlone)
    ? share(line, types, positionals, freeWords)
    : shareAmongOpen(line, segment, types);
  if (surplus.length > 0) takeSurplus(line, segment, surplus);
}

/** Gives each free word its positional. This waits for the instances, whose initializers say which ones are lists. */
export function placeWords(line: Line, forms: readonly Form[]): void {
  line.segments.forEach((segment, at) => placeWordsOf(line, segment, forms[at]!.types.of));
}
