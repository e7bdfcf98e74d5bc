import type { Messages } from './messages';
import { Phrase } from './phrase';
import { isQuote } from './quote';

/** Words a phrase. `clean` is applied to each text among its facts. */
export function say({ id, facts }: Phrase, messages: Messages, clean = (text: string): string => text): string {
  const message = messages[id] as string | ((facts: object) => string);
  return typeof message === 'string' ? message : message(wordFacts(facts ?? {}, messages, clean));
}

export function wordFacts(facts: object, messages: Messages, clean: (text: string, key: string) => string): object {
  const word = (fact: unknown, key: string): unknown => {
    if (typeof fact === 'string') return clean(fact, key);
    if (isQuote(fact)) return clean((fact.lead ?? '') + fact.quoted, key);
    if (fact instanceof Phrase) return say(fact, messages, (text) => clean(text, 'phrase'));
    return Array.isArray(fact) ? fact.map((item) => word(item, key)) : fact;
  };
  return Object.fromEntries(Object.entries(facts).map(([key, fact]) => [key, word(fact, key)]));
}
