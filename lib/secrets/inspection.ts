// Keeps secrets out of `console.log(instance)`. The fields themselves are untouched.
import type { Value } from '../conversion/value';
import { processWide } from '../host/process-wide';
import type { Sheet } from '../model/form';
import { secretsIn } from './secret-fields';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const SHOWN = { [INSPECT]: (): string => '[secret]' };

const hiddenMembers = processWide('hidden members', new WeakMap<object, readonly string[]>());

const inspectMasked = processWide('inspect', function (this: object): object {
  const members = hiddenMembers.get(this);
  if (!members) return this;
  const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
  delete descriptors[INSPECT];
  for (const member of members) {
    if (descriptors[member]?.value !== undefined) descriptors[member] = { value: SHOWN, enumerable: true };
  }
  return Object.create(Object.getPrototypeOf(this), descriptors);
});

function hideMembers(instance: unknown, members: readonly string[]): void {
  if (typeof instance !== 'object' || instance === null) return;
  hiddenMembers.set(instance, members);
  // A class that says how it is shown has taken the matter into its own hands.
  if (INSPECT in instance) return;
  // A sealed instance takes no property, but its class does, and the other instances are shown as they are.
  const host: object | null = Object.isExtensible(instance) ? instance : Object.getPrototypeOf(instance);
  if (host && host !== Object.prototype)
    Reflect.defineProperty(host, INSPECT, { value: inspectMasked, configurable: true });
}

export function hideFromInspection(sheet: Sheet<Value>): void {
  const secrets = secretsIn(sheet);
  if (secrets.length === 0) return;
  const { model, instances } = sheet.form;
  for (const holder of model.holders) {
    const members = secrets.filter((field) => field.holder === holder).map(({ member }) => member);
    if (members.length === 0) continue;
    hideMembers(instances[holder.slot], members);
    // A transform may have put something else in its place.
    if (holder.parent) hideMembers(instances[holder.parent.slot]![holder.member], members);
  }
}
