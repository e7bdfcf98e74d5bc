import type { Sheet } from '../model/form';
import type { Field } from '../model/model';
import type { Origin } from '../model/origin';
import type { Findings } from '../problems/finding';
import type { Quote } from '../problems/quote';
import type { Gathered } from '../sources/gathered';
import type { Supply } from '../sources/supply';

/** One item of a value, with the text that it was read from and where that stood. */
export interface Trace {
  /** A constant has none. */
  readonly quote: Quote | undefined;
  readonly origin: Origin;
  /** In a map. */
  readonly key: string | undefined;
  /** Before any transform. */
  readonly item: unknown;
  readonly isBad: boolean;
}

/** What a field is to hold. */
export interface Value {
  readonly field: Field;
  /** None if it is implied. */
  readonly supply: Supply | undefined;
  readonly origin: Origin;
  readonly value: unknown;
  /** Whether it was read from text, or is one that the class states: as a constant, a `negatedValue` or in `implies`. */
  readonly kind: 'read' | 'constant' | 'negated' | 'implied';
  /** Whether it has a problem. It still counts as supplied, but never reaches the instance. */
  readonly isBad: boolean;
  readonly isSecret: boolean;
  /** Kept only for the fields that need them. */
  readonly traces: readonly Trace[] | undefined;
  /** They count only if the value does. */
  readonly findings: Findings | undefined;
  /** For a method, what each call will get. */
  readonly calls: readonly Value[] | undefined;
}

/** Each supply as a value. */
export interface Converted {
  readonly gathered: Gathered;
  readonly sheets: readonly Sheet<Value>[];
}

/** The value itself, or for a method that of each call. */
export function partsOf(value: Value): readonly Value[] {
  return value.calls ?? [value];
}

/** A copy of a list, set or map that the class declares, so that no bind can change it. */
export function copyOf(constant: unknown): unknown {
  if (Array.isArray(constant)) return [...constant];
  if (constant instanceof Set) return new Set(constant);
  return constant instanceof Map ? new Map([...constant].map(([key, item]) => [key, copyOf(item)])) : constant;
}
