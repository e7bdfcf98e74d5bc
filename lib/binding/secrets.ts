import type { Filling } from './filling';

const INSPECT = Symbol.for('nodejs.util.inspect.custom');
const MASK = { [INSPECT]: (): string => '[secret]' };

function hideMembers(instance: object, members: readonly string[]): void {
  // A class that says how it is shown has taken the matter into its own hands.
  if (INSPECT in instance || !Object.isExtensible(instance)) return;
  const value = function (this: object): object {
    const descriptors: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(this);
    delete descriptors[INSPECT];
    for (const member of members) {
      if (descriptors[member]?.value !== undefined) descriptors[member] = { value: MASK, enumerable: true };
    }
    return Object.create(Object.getPrototypeOf(this), descriptors);
  };
  Object.defineProperty(instance, INSPECT, { value, configurable: true });
}

/** Keeps secrets out of `console.log(instance)`. The fields themselves are untouched. */
export function hideFromInspection({ node, instances }: Filling): void {
  const { secrets, holders } = node.model;
  for (const holder of holders) {
    const members = secrets.filter((field) => field.holder === holder).map(({ member }) => member);
    if (members.length > 0) hideMembers(instances[holder.slot]!, members);
  }
}
