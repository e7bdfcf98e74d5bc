/** The best guess at the text of a value whose converter has no `format`. */
export function formatAnything(value: unknown): string {
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toJSON();
  const hasOwnText = typeof value.toString === 'function' && !/^\[object \w+]$/.test(value.toString());
  if (hasOwnText) return value.toString();
  try {
    return JSON.stringify(value);
  } catch {
    return '[object]';
  }
}
