import { booleanReader } from '../converters/boolean';
import { unsignedReader } from '../converters/integer';
import type { Occurrence } from '../matching/occurrence';
import { valueIn } from '../model/instances';
import type { FieldType } from '../model/model';
import type { Use } from '../model/spellings';
import { takeConstant, takeImplicit } from './constants';
import type { Filling } from './filling';
import { takeJoined, takeSplit } from './reshaped-words';
import type { Supply } from './supply';

function takeWords(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  const { texts } = occurrence;
  if (type.shape === 'single')
    filling.add(supply, type, type.reader, texts.length === 1 ? texts[0]! : texts.join(' '), occurrence);
  else if (type.delimiter !== undefined) takeSplit(filling, supply, type, occurrence);
  else for (let at = 0; at < texts.length; at++) filling.add(supply, type, type.reader, texts[at]!, occurrence);
}

function takeOption(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence, use: Use): void {
  const { option, attached } = use;
  switch (option.role) {
    case 'value':
      if (option.max === 0 && attached === undefined)
        return takeImplicit(supply, type, occurrence, option.spec.implicit);
      return takeWords(filling, supply, type, occurrence);
    case 'switch':
      if (type.takesText) supply.value = attached ?? String(!use.isNegation);
      else if (attached === undefined) supply.value = !use.isNegation;
      else filling.add(supply, type, booleanReader, attached, occurrence);
      return;
    case 'count':
      if (attached !== undefined) return filling.add(supply, type, unsignedReader, attached, occurrence);
      supply.value = ((supply.value ?? valueIn(filling.instances, supply.field) ?? 0) as number) + 1;
      return;
    case 'constant':
      return takeConstant(supply, type, option.spec.value);
    default:
      supply.value = true;
  }
}

/** Converts the command line's occurrences, in order. */
export function takeOccurrences(filling: Filling): void {
  const { occurrences } = filling.segment;
  for (let at = 0; at < occurrences.length; at++) {
    const occurrence = occurrences[at]!;
    const { field, use } = occurrence;
    if (!field) continue;
    const type = filling.types.of[field.slot]!;
    if (!use && type.shape === 'single' && type.max > 1) takeJoined(filling, type, occurrence);
    else if (occurrence.isFaulty) filling.supplyFor(field, occurrence).isBad = true;
    else if (use) takeOption(filling, filling.supplyFor(field, occurrence), type, occurrence, use);
    else takeWords(filling, filling.supplyFor(field, occurrence), type, occurrence);
  }
}
