import type { ListType, MapOptions, MapType, SingleType } from './value-type';

/**
 * Reads `key=value` words into a `Map`, splitting at the first separator. With `[T]`, a repeated key adds an item to
 * its list. In `@Nested`, makes a map of instances of a class.
 * @example \@Option({ short: 'D', type: mapOf(String) }) define = new Map<string, string>();
 * @example \@Option({ type: mapOf([String], { separator: ':' }) }) header = new Map<string, string[]>();
 */
export function mapOf<Item extends SingleType | ListType, const Implicit = never>(
  type: Item,
  options?: MapOptions<Implicit>,
): MapType<Item, Implicit> {
  return { mapOf: type, options };
}

export function isMapType(type: unknown): type is MapType {
  return typeof type === 'object' && type !== null && 'mapOf' in type;
}
