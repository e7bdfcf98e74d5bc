import type { Arity } from '../decorators/specs';

export function boundsOf(arity: Arity): readonly [min: number, max: number] {
  return typeof arity === 'number' ? [arity, arity] : arity;
}
