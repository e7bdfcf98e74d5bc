import { DefinitionError } from '../problems/definition-error';

/** Bounds as the facts of a message. Throws if nothing could lie between them. */
export function boundsText(name: string, min: number | bigint, max?: number | bigint): { min: string; max?: string } {
  if (!(min <= (max ?? Infinity)))
    throw new DefinitionError(`${name}(${min}, ${max}) allows nothing: pass the least first`);
  return { min: String(min), max: max === undefined || max === Infinity ? undefined : String(max) };
}

export function finiteOrUndefined(bound: number | bigint | undefined): number | undefined {
  return Number.isFinite(Number(bound)) ? Number(bound) : undefined;
}
