import type { ListType, SingleType } from './value-type';

/** How `mapOf` reads a word. */
export interface MapOptions<Implicit = unknown> {
  /** What stands between a key and its value. It may not be empty. Default: `'='`. */
  readonly separator?: string;
  /** The value of a key that stands with no separator; in a map of lists, one item. Default: such a word is refused. */
  readonly implicit?: Implicit;
}

/** The `type` of a `Map` field, made by `mapOf`. */
export interface MapType<Item = SingleType | ListType, Implicit = unknown> {
  /** The type of the map's values: `T`, or `[T]` for a map of lists. */
  readonly mapOf: Item;
  /** The options as they were given. */
  readonly options?: MapOptions<Implicit> | undefined;
}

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
