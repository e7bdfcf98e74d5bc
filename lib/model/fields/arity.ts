import type { Arity } from '../../decorators/specs';

export function boundsOf(arity: Arity): { min: number; max: number } {
  return typeof arity === 'number' ? { min: arity, max: arity } : { min: arity[0], max: arity[1] };
}
