import type { Value } from '../conversion/value';
import type { EntryPlace, Form, Sheet } from '../model/form';

/** The entries of a list or map that gave way to a rival go with it. `before` has the sheets with every value. */
export function withoutDroppedEntries<Own extends Sheet<Value>>(
  sheets: readonly Own[],
  before: readonly Sheet<Value>[],
): Own[] {
  const places = new Map<Form, number>();
  const isHeld = ({ owner, field: { slot } }: EntryPlace): boolean => {
    const at = places.get(owner);
    return at !== undefined && (!!sheets[at]!.cells[slot] || !before[at]!.cells[slot]);
  };
  // An entry's sheet comes after its owner's.
  return sheets.filter(({ form }, at) => (!form.entry || isHeld(form.entry)) && places.set(form, at));
}
