import type { SingleType } from './value-type';

/** The `type` of a `Map` field, made by `mapOf`. */
export interface MapType<Item = SingleType> {
  /** The type of the map's values. */
  readonly mapOf: Item;
}

/**
 * Reads `key=value` words into a `Map`, splitting at the first `=`.
 * @example \@Option({ short: 'D', type: mapOf(String) }) define = new Map<string, string>();
 */
export function mapOf<Item extends SingleType>(type: Item): MapType<Item> {
  return { mapOf: type };
}

export function isMapType(type: unknown): type is MapType {
  return typeof type === 'object' && type !== null && 'mapOf' in type;
}
