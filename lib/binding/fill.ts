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
  for (const { holder, member, slot } of types.withFallback) {
    if (instances[holder.slot]![member] === undefined) instances[holder.slot]![member] = types.of[slot]!.fallback!();
  }
  if (node.model.secrets.length > 0) hideFromInspection(filling);
  Provenance.attach(filling);
}
