/** `base` with the keys that `changes` states. A key that is `undefined` is not stated. */
export function overlay<Base extends object>(base: Base, changes: Partial<Base> | undefined): Base {
  if (!changes) return base;
  const result = { ...base };
  for (const key in changes) {
    if (changes[key] !== undefined) result[key] = changes[key];
  }
  return result;
}
