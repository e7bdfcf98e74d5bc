import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { MapType } from './value-type';

/** How the words of a map are read. */
export interface Pairing {
  readonly separator: string;
  /** The value of a key that stands alone; `undefined` if none may. */
  readonly implicit: unknown;
  /** Whether each key has a list, to which a repeat of the key adds. */
  readonly holdsLists: boolean;
}

export function pairingOf(type?: MapType): Pairing {
  const { separator = '=', implicit } = type?.options ?? {};
  return { separator, implicit, holdsLists: Array.isArray(type?.mapOf) };
}

/** The key of a `key=value` word and the text of its value, which a key that stands alone does not have. */
export function splitPair(word: string, { separator, implicit }: Pairing): { key: string; text?: string } {
  const at = word.indexOf(separator);
  if (at > 0) return { key: word.slice(0, at), text: word.slice(at + separator.length) };
  if (at < 0 && word !== '' && implicit !== undefined) return { key: word };
  throw new Refusal(separator === '=' ? phrase('expectedPair') : phrase('expectedPairWith', { separator }));
}
