import type { Pending } from '../converters/converter';
import { cannotWait } from '../model/waiting';
import type { Filling } from './filling';
import type { Supply, Trace } from './supply';

/** Arranges for an async schema's value to take its place. Throws in a call that cannot wait. */
export function awaitPending(
  filling: Filling,
  supply: Supply,
  place: number | string,
  pending: Pending,
  { text, origin }: Trace,
): void {
  const { attempt } = filling;
  const { holder, member } = supply.field;
  if (!attempt.waiting) throw cannotWait(pending.promise, holder.target, 'has an async schema', member);
  const settle = (value: unknown): void => {
    const all = supply.value;
    // A later occurrence may have taken its place in the meantime.
    if (all === pending) supply.value = value;
    else if (Array.isArray(all) && all[place as number] === pending) all[place as number] = value;
    else if (all instanceof Map && all.get(place) === pending) all.set(place, value);
  };
  attempt.waiting.push(pending.promise.then(settle, (thrown) => filling.reportThrown(supply, thrown, text, origin)));
}
