import type { Filling } from './filling';
import { Provenance } from './provenance';
import { hideFromInspection } from './secrets';

/** Puts every good value into its field. */
export function fill(filling: Filling): void {
  const { instances, supplies, types, node } = filling;
  for (let slot = 0; slot < supplies.length; slot++) {
    const supply = supplies[slot];
    if (supply === undefined || supply.isBad || supply.field.isMethod) continue;
    instances[supply.field.holder.slot]![supply.field.member] = supply.value;
  }
  for (let at = 0; at < types.withFallback.length; at++) {
    const { holder, member, slot } = types.withFallback[at]!;
    const instance = instances[holder.slot]!;
    if (instance[member] === undefined) instance[member] = types.of[slot]!.fallback!();
  }
  if (node.model.secrets.length > 0) hideFromInspection(filling);
  Provenance.attach(filling);
}
