import type { Checked } from '../checking/checked';
import { entrySheetsIn } from '../conversion/entry-sheets';
import type { Value } from '../conversion/value';
import { processWide } from '../host/process-wide';
import type { Line } from '../matching/line';
import { nameIn, type Sheet } from '../model/form';
import type { Field } from '../model/model';
import type { Source } from '../problems/problem';

/** A base class whose constructor returns the given object, so that a subclass's fields are put on that object. */
class Existing {
  constructor(target: object) {
    return target;
  }
}

/** Ties a command's instance to how it was filled, unseen by `Object.keys` and far cheaper than a `WeakMap` entry. */
class Tie extends Existing {
  #bind: Checked | undefined;

  static attach(instance: object, bind: Checked): void {
    // `create` may hand out one instance again and again.
    (#bind in instance ? instance : new Tie(instance)).#bind = bind;
  }

  static of(instance: unknown): Checked | undefined {
    return typeof instance === 'object' && instance !== null && #bind in instance ? instance.#bind : undefined;
  }
}

export const provenance: Pick<typeof Tie, 'attach' | 'of'> = processWide('provenance', Tie);

/** A field of a command, or of one of its entries, and what the bind gave it. */
export interface BoundField {
  /** In full: `'servers.0.host'`. */
  readonly name: string;
  readonly field: Field;
  readonly sheet: Sheet<Value>;
  readonly value: Value | undefined;
}

/** The fields of a command, each list or map of classes followed by the fields of its entries. */
export function fieldsOf(command: Sheet<Value>, sheets: readonly Sheet<Value>[]): BoundField[] {
  const entriesOf = entrySheetsIn(sheets);
  const within = (sheet: Sheet<Value>): BoundField[] =>
    sheet.form.model.fields.flatMap((field) => [
      { name: nameIn(sheet.form, field), field, sheet, value: sheet.cells[field.slot] },
      ...(field.entries ? [...entriesOf(sheet.form, field).values()].flatMap(within) : []),
    ]);
  return within(command);
}

export function sourceOf(value: Value | undefined, { expansion }: Line): Source {
  if (!value) return { kind: 'default' };
  const { source, subject, position } = value.origin;
  return source ? { ...source } : { kind: 'argv', name: subject, ...expansion?.locate(position!).source };
}
