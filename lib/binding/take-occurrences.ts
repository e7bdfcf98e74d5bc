import { booleanReader } from '../converters/boolean';
import { unsignedReader } from '../converters/integer';
import type { Occurrence } from '../matching/occurrence';
import { valueIn } from '../model/instances';
import type { FieldType } from '../model/model';
import type { Use } from '../model/commands/spellings';
import { takeConstant, takeImplicit } from './constants';
import type { Filling } from './filling';
import { takeJoined, takeSeveral, takeSplit } from './reshaped-words';
import type { Supply } from './supply';

function takeWords(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence): void {
  const text = occurrence.onlyText;
  if (type.delimiter !== undefined && type.shape !== 'single') takeSplit(filling, supply, type, occurrence);
  else if (text !== undefined) filling.add(supply, type, type.reader, text, occurrence);
  else takeSeveral(filling, supply, type, occurrence);
}

function takeOption(filling: Filling, supply: Supply, type: FieldType, occurrence: Occurrence, use: Use): void {
  const { option } = use;
  const { attached } = occurrence;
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
  const { segment } = filling;
  for (let row = 0; row < segment.size; row++) {
    const occurrence = segment.at(row);
    const { field, use } = occurrence;
    if (!field) continue;
    const type = filling.types.of[field.slot]!;
    if (!use && type.shape === 'single' && type.max > 1) takeJoined(filling, type, occurrence);
    else if (occurrence.isFaulty) filling.supplyFor(field, occurrence).isBad = true;
    else if (use) takeOption(filling, filling.supplyFor(field, occurrence), type, occurrence, use);
    else takeWords(filling, filling.supplyFor(field, occurrence), type, occurrence);
  }
}
