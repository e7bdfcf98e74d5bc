import { booleanReader } from '../converters/boolean';
import { unsignedReader } from '../converters/integer';
import type { Occurrence } from '../matching/occurrence';
import type { Use } from '../model/commands/spellings';
import { valueIn } from '../model/instances';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import type { Conversion } from './conversion';
import { copyOf } from './value';

function readSplit(conversion: Conversion, text: string, occurrence: Occurrence, at: number): void {
  const items = text === '' ? [] : text.split(conversion.type.delimiter!, LIMITS.items + 1);
  const held = Array.isArray(conversion.value) ? conversion.value.length : 0;
  if (held + items.length > LIMITS.items) conversion.report(pastLimit('items'), occurrence);
  else for (const item of items) conversion.read(item, occurrence, at);
}

/** Each word is an item, or several where a `delimiter` splits it. For a single value, the words are joined. */
function readWords(conversion: Conversion, occurrence: Occurrence): void {
  const { shape, delimiter } = conversion.type;
  const only = occurrence.onlyText;
  const splits = delimiter !== undefined && shape !== 'single';
  if (only !== undefined && !splits) return conversion.read(only, occurrence, occurrence.placeOf(0));
  const { texts } = occurrence;
  if (shape === 'single')
    return conversion.read(
      texts.join(' '),
      occurrence,
      texts.map((_, at) => occurrence.placeOf(at)),
    );
  texts.forEach((text, at) => {
    if (splits) readSplit(conversion, text, occurrence, occurrence.placeOf(at));
    else conversion.read(text, occurrence, occurrence.placeOf(at));
  });
}

function readFlag(conversion: Conversion, occurrence: Occurrence, { option, isNegation }: Use): void {
  const { attached, position } = occurrence;
  const { type, form, field } = conversion;
  if (option.role === 'switch') {
    if (attached === undefined && !type.keepsTraces) conversion.value = !isNegation;
    else
      conversion.read(
        attached ?? String(!isNegation),
        occurrence,
        position,
        undefined,
        type.takesText ? type.reader : booleanReader,
      );
  } else if (option.role === 'count') {
    if (attached !== undefined) conversion.read(attached, occurrence, position, undefined, unsignedReader);
    else conversion.addConstant(((conversion.value ?? valueIn(form.instances, field) ?? 0) as number) + 1, occurrence);
  } else {
    conversion.clear();
    conversion.addConstant(option.role === 'constant' ? option.spec.value : true, occurrence);
  }
}

/** What an occurrence leaves in its field, besides the value itself. */
function kindOf({ use, isBare }: Occurrence): Conversion['kind'] {
  if (!use || use.option.role === 'switch' || !isBare) return 'read';
  if (use.isNegation) return 'negated';
  return use.option.role === 'value' && use.option.implicit === undefined ? 'read' : 'constant';
}

/** Adds one occurrence to its field's value. */
export function readOccurrence(conversion: Conversion, occurrence: Occurrence): void {
  const { use } = occurrence;
  if (occurrence.isFaulty) return void (conversion.isBad = true);
  const kind = kindOf(occurrence);
  if (kind === 'negated' || conversion.kind === 'negated') conversion.clear();
  conversion.kind = kind;
  if (kind === 'negated') conversion.value = copyOf(use!.option.spec.negatedValue);
  else if (use && use.option.role !== 'value') readFlag(conversion, occurrence, use);
  else if (kind === 'constant') conversion.addConstant(use!.option.implicit, occurrence);
  else readWords(conversion, occurrence);
}

/** The words of a positional that joins several into one value. */
export function readJoined(conversion: Conversion, words: readonly Occurrence[]): void {
  conversion.origin = words[0]!;
  if (words.some(({ isFaulty }) => isFaulty)) conversion.isBad = true;
  else
    conversion.read(
      words.map(({ attached }) => attached).join(' '),
      words[0]!,
      words.map(({ position }) => position),
    );
}
