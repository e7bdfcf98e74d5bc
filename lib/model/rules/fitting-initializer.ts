import type { Mistake } from '../../problems/definition-error';
import type { Field } from '../model';

/** The compiler refuses these, but plain JavaScript would get a field that changes its type. */
export function fittingInitializer({ member, options, positional }: Field, initial: unknown): Mistake[] {
  if (initial === undefined || initial === null || positional || options.length === 0) return [];
  if (options.every(({ role }) => role === 'switch') && typeof initial !== 'boolean') {
    return [{ member, fault: 'is a flag, but not a boolean', fix: 'add count: true or a value, or use @Option' }];
  }
  if (options.some(({ role }) => role === 'count') && typeof initial !== 'number') {
    return [{ member, fault: 'is a counter, but not a number', fix: 'start it at 0' }];
  }
  return [];
}
