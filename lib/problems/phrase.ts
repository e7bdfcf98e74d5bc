import type { Messages } from './messages';
import type { reasons } from './reasons';

type ReasonId = keyof typeof reasons;
type FactsOf<Id extends ReasonId> = Messages[Id] extends (facts: infer Facts) => string
  ? [facts: { [Key in keyof Facts]: string extends Facts[Key] ? Facts[Key] | Phrase : Facts[Key] }]
  : [];

/** A reason that is not worded yet, so that `messages` can reword it. */
export class Phrase {
  constructor(
    readonly id: ReasonId,
    readonly facts: object | undefined,
  ) {}
}

export function phrase<Id extends ReasonId>(id: Id, ...[facts]: FactsOf<Id>): Phrase {
  return new Phrase(id, facts);
}
