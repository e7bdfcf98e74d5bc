import { booleanOf } from '../converters/boolean';
import type { Field, FieldType } from '../model/model';
import type { Findings } from '../problems/finding';
import type { Matcher } from './matcher';
import type { Occurrence, Segment } from './occurrence';

const MOST_ECHOED = 3;

interface Placing {
  readonly matcher: Matcher;
  readonly segment: Segment;
  readonly types: readonly FieldType[];
  readonly findings: Findings;
}

const leastFor = ({ isRequired, min }: FieldType): number => (isRequired ? Math.max(min, 1) : 0);

/** Words after an unknown option were probably its values, so they are the first to go when there are too many. */
function withoutDoubtful(words: readonly Occurrence[], excess: number, doubtful: ReadonlySet<number>): Occurrence[] {
  return words.filter(({ position }) => !(doubtful.has(position) && excess-- > 0));
}

/** Each field takes what it can while leaving the minimum for those after it. Returns the surplus. */
function share(placing: Placing, fields: readonly Field[], given: readonly Occurrence[]): readonly Occurrence[] {
  const { types, matcher, findings } = placing;
  let reserved = 0;
  let room = 0;
  for (const { slot } of fields) {
    reserved += leastFor(types[slot]!);
    room += Math.min(types[slot]!.max, given.length);
  }
  const words = matcher.doubtful ? withoutDoubtful(given, given.length - room, matcher.doubtful) : given;

  let at = 0;
  for (const field of fields) {
    const type = types[field.slot]!;
    const left = words.length - at;
    reserved -= leastFor(type);
    room -= Math.min(type.max, given.length);
    let count = Math.min(type.max, left, Math.max(left - reserved, leastFor(type)));
    if (count < type.min && !type.isRequired && room >= left) count = 0;
    for (let taken = 0; taken < count; taken++) words[at + taken]!.field = field;
    if (count > 0 && count < type.min) {
      const first = words[at]!;
      first.isFaulty = true;
      const facts = { subject: first.subject, needed: type.min, given: count };
      findings.add({ code: 'missing-value', facts, field: field.name, position: first.position });
    }
    at += count;
  }
  return at === words.length ? [] : words.slice(at);
}

/** How to attach a word to the option right before it, if that option takes only attached values. */
export function attachedForm(before: Occurrence | undefined, word: Occurrence, separator = '='): string | undefined {
  if (!before?.use || before.texts.length > 0 || before.end !== word.position || before.use.isNegation)
    return undefined;
  const { role, spec } = before.use.option;
  const fits = spec.implicit !== undefined || (role === 'switch' && booleanOf(word.texts[0]!) !== undefined);
  return fits ? before.use.typed + separator + (before.field?.spec.secret ? '…' : word.texts[0]) : undefined;
}

function reportSurplus({ segment, findings }: Placing, surplus: readonly Occurrence[]): void {
  const { occurrences, node } = segment;
  const first = surplus[0]!;
  const before = occurrences[occurrences.indexOf(first) - 1];
  // A stray word may be a secret that missed its place, or the second half of one with a space in it.
  const mayBeSecret = !!before?.field?.spec.secret || node.model.secrets.some(({ positional }) => positional);
  const words = surplus.slice(0, MOST_ECHOED).map(({ texts }) => (mayBeSecret ? '…' : texts[0]!));
  const attached = attachedForm(before, first, node.syntax.separators[0]);
  findings.add({
    code: 'unexpected-argument',
    facts: { words, count: surplus.length, attached },
    position: first.position,
  });
}

function isPlaced(field: Field, { occurrences }: Segment): boolean {
  return field.options.length === 0 || !occurrences.some((occurrence) => occurrence.field === field);
}

/** Gives each free word its positional. This waits for an instance, whose initializers say which ones are lists. */
export function placeWords(matcher: Matcher, segment: Segment, types: readonly FieldType[], findings: Findings): void {
  const { freeWords, node } = segment;
  if (freeWords.length === 0) return;
  const placing = { matcher, segment, types, findings };
  const fields = node.model.positionals.filter((field) => isPlaced(field, segment));
  const tail = fields.find(({ spec }) => spec.tail);
  const surplus = tail
    ? [
        ...share(
          placing,
          fields.filter((field) => field !== tail),
          freeWords.filter(({ position }) => position < matcher.terminator),
        ),
        ...share(
          placing,
          [tail],
          freeWords.filter(({ position }) => position > matcher.terminator),
        ),
      ]
    : share(placing, fields, freeWords);
  if (surplus.length === 0) return;
  if (!node.syntax.allowUnknown) return reportSurplus(placing, surplus);
  for (const { position } of surplus) (matcher.setAside ??= []).push(position);
}
