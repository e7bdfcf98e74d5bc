// Keeps secrets out of `console.log(instance)`. The fields themselves are untouched.
import type { Value } from '../conversion/value';
import { processWide } from '../host/process-wide';
import type { Sheet } from '../model/form';
import type { Field, Model } from '../model/model';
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

/** Hides these fields in each holder's instance. */
function hideFields(secrets: readonly Field[], instances: readonly unknown[]): void {
  const members: string[][] = [];
  for (const { holder, member } of secrets) (members[holder.slot] ??= []).push(member);
  members.forEach((own, slot) => hideMembers(instances[slot], own));
}

/** Transforms may have put copies in the place of what was filled, at any depth. They are known by where they stand. */
function hideInCopies(instance: unknown, model: Model, secrets: readonly Field[]): void {
  const owners: (Record<string, unknown> | undefined)[] = [];
  for (const { parent, member } of model.holders)
    owners.push((parent ? owners[parent.slot]?.[member] : instance) as never);
  hideFields(secrets, owners);
  for (const { holder, member, entries } of model.collections) {
    const held = owners[holder.slot]?.[member];
    const all = held instanceof Map || held instanceof Set ? held.values() : Object.values(held ?? []);
    for (const entry of all) hideInCopies(entry, entries!.model, entries!.model.secrets);
  }
}

export function hideFromInspection(sheet: Sheet<Value>): void {
  const { model, instances, types } = sheet.form;
  const secrets = secretsIn(sheet);
  if (secrets.length > 0) hideFields(secrets, instances);
  if (types.hasTransforms) hideInCopies(instances[0], model, secrets);
}
