import { partsOf, type Value } from '../conversion/value';
import type { Form, Sheet } from '../model/form';

/** One occurrence of an option or flag that stands on a method. */
export interface MethodCall {
  readonly form: Form;
  readonly value: Value;
}

const rowOf = ({ value }: MethodCall): number => value.origin.row ?? Number.MAX_SAFE_INTEGER;

/** Command by command, in the order of the command line, and then those from other sources. */
export function methodCallsIn(sheets: readonly Sheet<Value>[]): MethodCall[] {
  let calls: MethodCall[] = [];
  for (const { form, cells } of sheets) {
    const values = form.model.methods.flatMap(({ slot }) => (cells[slot] ? partsOf(cells[slot]) : []));
    calls = calls.concat(values.map((value) => ({ form, value })).sort((one, other) => rowOf(one) - rowOf(other)));
  }
  return calls;
}

/** A flag's method gets nothing, and is not called for a variable that says no. */
export function callMethod({ form, value: { field, value } }: MethodCall): unknown {
  const instance = form.instances[field.holder.slot]!;
  const method = instance[field.member] as (...args: unknown[]) => unknown;
  if (field.options.some(({ role }) => role === 'value')) return method.call(instance, value);
  return value ? method.call(instance) : undefined;
}
