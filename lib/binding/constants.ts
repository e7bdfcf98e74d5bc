import type { Occurrence } from '../matching/occurrence';
import type { FieldType } from '../model/model';
import type { Supply } from './supply';

/** Stores a `value` flag's constant. A list or map is copied, so that no bind can change what the class declares. */
export function takeConstant(supply: Supply, { shape }: FieldType, constant: unknown): void {
  if (shape === 'map') supply.value = new Map(constant as Map<unknown, unknown>);
  else supply.value = shape === 'list' || Array.isArray(constant) ? [constant].flat() : constant;
  supply.traces = undefined;
}

/** Stores the value of an option that stands bare. In a list or map it adds to what is there. */
export function takeImplicit(supply: Supply, type: FieldType, occurrence: Occurrence, implicit: unknown): void {
  const { value } = supply;
  if (type.shape === 'single') takeConstant(supply, type, implicit);
  else if (value instanceof Map) for (const [key, item] of implicit as Map<unknown, unknown>) value.set(key, item);
  else for (const item of [implicit].flat()) (value as unknown[]).push(item);
  // A `config` option names a file by its text.
  if (supply.field.spec.config) supply.traces ??= new Map([[0, { text: String(implicit), origin: occurrence }]]);
}
