import type { Value } from '../../formats/document';
import type { References } from '../../formats/references';

/** A value with the references in its texts replaced; keys stay as they are. Throws a `Refusal` or a `Halt`. */
export function expandedValue(
  written: Value,
  references: References | undefined,
): { value: Value; hasSecret: boolean } {
  let hasSecret = false;
  const expand = (value: Value): Value => {
    if (value.kind === 'list') return { ...value, items: value.items.map(expand) };
    if (value.kind === 'mapping')
      return { ...value, entries: value.entries.map((entry) => ({ ...entry, value: expand(entry.value) })) };
    if (value.kind !== 'string' || !value.text.includes('${')) return value;
    const { text, isSecret } = references!.ofText(value.text);
    hasSecret ||= isSecret;
    return { ...value, text };
  };
  const value = references ? expand(written) : written;
  return { value, hasSecret };
}
