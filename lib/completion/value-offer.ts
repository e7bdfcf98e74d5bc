import type { Candidate, Completer } from '../decorators/specs';
import type { Field, FieldType } from '../model/model';
import { candidate, type Offer } from './offer';
import type { Steps } from './steps';

function impliedCompleter({ checks, spec }: Field, { reader }: FieldType): Completer {
  if (reader.choices) return () => reader.choices!;
  if (reader.kind === 'boolean') return () => ['true', 'false'];
  const exists = checks.find(({ rule }) => rule.bounds?.exists)?.rule.bounds?.exists;
  if (exists === 'directory') return 'directory';
  return exists || spec.config || reader.kind === 'path' ? 'file' : () => [];
}

/** The values of a field that start with `typed`, each with `lead` before it. */
export function* valueOffer(field: Field, type: FieldType, typed: string, lead = ''): Steps<Offer> {
  const stated = field.spec.complete;
  const completer = stated ?? impliedCompleter(field, type);
  if (typeof completer === 'string')
    return { candidates: [], paths: completer === 'file' ? 'files' : 'directories', lead };
  const lastDelimiter = type.delimiter ? typed.lastIndexOf(type.delimiter) : -1;
  let start = lastDelimiter < 0 ? 0 : lastDelimiter + type.delimiter!.length;
  // A map's converter knows only what follows the key.
  if (type.shape === 'map' && !stated) start = typed.indexOf('=', start) + 1 || Infinity;
  if (start === Infinity) return { candidates: [], lead };
  const prefix = typed.slice(start);
  const found: readonly (string | Candidate)[] = yield completer(prefix);
  const candidates = found
    .map((one) => (typeof one === 'object' ? one : { value: String(one) }))
    .filter(({ value }) => value.startsWith(prefix))
    .map(({ value, description }) => candidate(lead + typed.slice(0, start) + value, description));
  return { candidates, lead };
}
