import { booleanReader } from '../converters/boolean';
import { unsignedReader } from '../converters/integer';
import type { Occurrence } from '../matching/occurrence';
import { valueIn } from '../model/instances';
import type { FieldType } from '../model/model';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import type { Filling } from './filling';
import type { Supply } from './supply';

function takeWords(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  const { texts } = occurrence;
  const { reader, delimiter } = type;
  if (type.shape === 'single') {
    filling.add(supply, type, reader, texts.length === 1 ? texts[0]! : texts.join(' '), occurrence);
    return;
  }
  for (const text of texts) {
    if (delimiter === undefined) {
      filling.add(supply, type, reader, text, occurrence);
    } else if (text !== '') {
      const items = text.split(delimiter, LIMITS.items + 1);
      const held = (supply.value as unknown[]).length ?? 0;
      if (held + items.length > LIMITS.items) return filling.report(supply, pastLimit('items'), occurrence);
      for (const item of items) filling.add(supply, type, reader, item, occurrence);
    }
  }
}

/** A list or map is copied, so that no bind can change what the class declares. */
function takeConstant(supply: Supply, type: FieldType, constant: unknown, adds: boolean): void {
  const held = adds ? (supply.value as never[]) : [];
  if (type.shape === 'list') supply.value = [...held, ...[constant].flat()];
  else if (type.shape === 'map') supply.value = new Map([...held, ...(constant as Map<never, never>)]);
  else supply.value = Array.isArray(constant) ? [...constant] : constant;
  if (type.shape === 'single' || !adds) supply.traces = undefined;
}

function takeImplicit(supply: Supply, type: FieldType, occurrence: Occurrence, implicit: unknown): void {
  takeConstant(supply, type, implicit, true);
  // A `config` option names a file by its text.
  if (supply.field.spec.config) supply.traces ??= new Map([[0, { text: String(implicit), origin: occurrence }]]);
}

function takeOption(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  const { option, attached, isNegation } = occurrence.use!;
  switch (option.role) {
    case 'value':
      if (option.max === 0 && attached === undefined)
        return takeImplicit(supply, type, occurrence, option.spec.implicit);
      return takeWords(filling, supply, type, occurrence);
    case 'switch':
      if (type.takesText) supply.value = attached ?? String(!isNegation);
      else if (attached === undefined) supply.value = !isNegation;
      else filling.add(supply, type, booleanReader, attached, occurrence);
      return;
    case 'count':
      if (attached !== undefined) return filling.add(supply, type, unsignedReader, attached, occurrence);
      supply.value = ((supply.value ?? valueIn(filling.instances, supply.field) ?? 0) as number) + 1;
      return;
    case 'constant':
      return takeConstant(supply, type, option.spec.value, false);
    default:
      supply.value = true;
  }
}

/** A positional that joins several words into one value takes them all at its first. */
function takeJoined(filling: Filling, supply: Supply, type: FieldType, first: Occurrence): void {
  const words = filling.segment.freeWords.filter(({ field }) => field === first.field).map(({ texts }) => texts[0]);
  filling.add(supply, type, type.reader, words.join(' '), first);
}

/** Converts the command line's occurrences, in order. */
export function takeOccurrences(filling: Filling): void {
  const types = filling.types.of;
  for (const occurrence of filling.segment.occurrences) {
    const { field, use } = occurrence;
    if (!field) continue;
    const type = types[field.slot]!;
    const joins = !use && type.shape === 'single' && type.max > 1;
    if (joins && filling.has(field)) continue;
    const supply = filling.supplyFor(field, occurrence);
    if (occurrence.isFaulty) supply.isBad = true;
    else if (use) takeOption(filling, supply, type, occurrence);
    else if (joins) takeJoined(filling, supply, type, occurrence);
    else takeWords(filling, supply, type, occurrence);
  }
}
