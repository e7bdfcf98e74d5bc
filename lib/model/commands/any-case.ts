import type { SpellingTable, Use } from './spellings';

const folded = new WeakMap<SpellingTable, Map<string, Use | undefined>>();

/** Where members differ only in case neither matches, and a built-in option gives way to a member. */
function fold(table: SpellingTable): Map<string, Use | undefined> {
  const uses = new Map<string, Use | undefined>();
  for (const [spelling, use] of table.uses) {
    const key = spelling.toLowerCase();
    const isContested = uses.has(key) && uses.get(key)?.option !== use.option;
    if (!isContested) uses.set(key, use);
    else if (use.option.field) uses.set(key, undefined);
  }
  return uses;
}

export function findInAnyCase(table: SpellingTable, typed: string): Use | undefined {
  if (!folded.has(table)) folded.set(table, fold(table));
  const alike = folded.get(table)!.get(typed.toLowerCase());
  return alike && { ...alike, typed };
}
