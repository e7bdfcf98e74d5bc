import { shareIdentity } from './identity';
import type { Quoting } from './quote';
import type { reasons } from './reasons';
import type { warningMessages } from './warning-messages';

type Catalogue = typeof reasons & typeof warningMessages;
type FactsOf<Id extends keyof Catalogue> = Catalogue[Id] extends (facts: infer Facts) => string
  ? [facts: Quoting<Facts, Phrase>]
  : [];

/** A reason or a warning that is not worded yet, so that `messages` can reword it. */
export class Phrase {
  constructor(
    readonly id: keyof Catalogue,
    readonly facts: object | undefined,
  ) {}
}

shareIdentity(Phrase, 'Phrase');

export function phrase<Id extends keyof Catalogue>(id: Id, ...[facts]: FactsOf<Id>): Phrase {
  return new Phrase(id, facts);
}
