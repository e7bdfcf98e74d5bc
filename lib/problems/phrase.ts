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

/** Words a phrase. `clean` is applied to each text among its facts. */
export function say({ id, facts }: Phrase, messages: Messages, clean = (text: string): string => text): string {
  const message = messages[id] as string | ((facts: object) => string);
  return typeof message === 'string' ? message : message(wordFacts(facts ?? {}, messages, clean));
}

export function wordFacts(facts: object, messages: Messages, clean: (text: string, key: string) => string): object {
  const word = (fact: unknown, key: string): unknown => {
    if (typeof fact === 'string') return clean(fact, key);
    if (fact instanceof Phrase) return say(fact, messages, (text) => clean(text, 'phrase'));
    return Array.isArray(fact) ? fact.map((item) => word(item, key)) : fact;
  };
  return Object.fromEntries(Object.entries(facts).map(([key, fact]) => [key, word(fact, key)]));
}
