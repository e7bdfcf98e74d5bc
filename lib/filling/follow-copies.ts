import { entrySheetsIn } from '../conversion/entry-sheets';
import type { Value } from '../conversion/value';
import type { Form, Sheet } from '../model/form';
import { valueIn } from '../model/instances';

function follow({ instances, model }: Form, slot: number, copy: unknown): void {
  if (copy instanceof model.holders[slot]!.target) (instances as object[])[slot] = copy;
}

/** Once entries were added, dropped or moved, nothing tells which one a copy was made from. */
function followEntries(entries: ReadonlyMap<string, Sheet<Value>>, held: unknown): void {
  if (!Array.isArray(held) && !(held instanceof Map)) return;
  const now = new Map([...held.entries()].map(([key, entry]) => [String(key), entry]));
  if (now.size !== entries.size) return;
  const originals = new Set<unknown>([...entries.values()].map(({ form }) => form.instances[0]));
  for (const [key, { form }] of entries) if (!originals.has(now.get(key))) follow(form, 0, now.get(key));
}

/**
 * Where a transform has put another instance of the same class in a nested one's place, that is the one to check,
 * explain and hide the secrets of.
 */
export function followCopies(sheets: readonly Sheet<Value>[]): void {
  const entriesOf = entrySheetsIn(sheets);
  for (const { form } of sheets) {
    const { model, instances } = form;
    for (const { parent, member, slot } of model.holders)
      if (parent) follow(form, slot, instances[parent.slot]![member]);
    for (const field of model.collections) followEntries(entriesOf(form, field), valueIn(instances, field));
  }
}
