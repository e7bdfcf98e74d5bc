import { isMapType } from './map-of';

/** The `T` in `[T]`, `mapOf(T)` or `mapOf([T])`, or else the type itself. */
export function itemTypeOf(type: unknown): unknown {
  const held = isMapType(type) ? type.mapOf : type;
  return Array.isArray(held) ? held[0] : held;
}
