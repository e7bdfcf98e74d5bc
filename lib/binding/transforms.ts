import { Occurrence } from '../matching/occurrence';
import type { Field } from '../model/model';
import type { Filling } from './filling';
import type { Supply } from './supply';

/** What class-transformer calls `obj`: the values supplied to the same instance, before any transform. */
function siblingsOf(filling: Filling, { holder }: Field): object {
  const supplied = filling.supplies.filter((supply) => supply?.field.holder === holder && !supply.isBad) as Supply[];
  return Object.fromEntries(supplied.map(({ field, value }) => [field.member, value]));
}

/** An `implicit` value or a constant is already what the member holds, so it is no text to transform. */
function isFinal({ origin }: Supply): boolean {
  if (!(origin instanceof Occurrence) || origin.attached !== undefined) return false;
  return origin.use?.option.max === 0 && origin.use.option.role !== 'switch';
}

/** Runs `@Transform` on what was supplied to these fields. */
export function applyTransforms(filling: Filling, fields: readonly Field[]): void {
  if (fields.length === 0) return;
  const siblings = fields.map((field) => siblingsOf(filling, field));
  fields.forEach((field, at) => {
    const { transforms, takesText } = filling.types.of[field.slot]!;
    for (const supply of filling.suppliesOf(field)) {
      if (supply.isBad || (takesText && isFinal(supply))) continue;
      const text = typeof supply.value === 'string' ? supply.value : undefined;
      try {
        for (const transform of transforms) supply.value = transform(supply.value, field.member, siblings[at]!);
      } catch (thrown) {
        filling.reportThrown(supply, thrown, text, supply.origin);
      }
    }
  });
}
