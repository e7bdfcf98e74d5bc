import type { Completer, CompletionContext } from '../decorators/specs';
import type { Call } from '../model/call';
import type { Field, FieldType } from '../model/model';
import { awaited, performNow, type Steps } from '../model/steps';
import { candidate, type Offer } from './offer';
import { partialOf } from './partial';

function impliedCompleter({ checks, spec }: Field, { reader }: FieldType): Completer {
  if (reader.choices) return () => reader.choices!;
  if (reader.kind === 'boolean') return () => ['true', 'false'];
  const exists = checks.find(({ rule }) => rule.bounds?.exists)?.rule.bounds?.exists;
  if (exists === 'directory') return 'directory';
  return exists || spec.config || reader.kind === 'path' ? 'file' : () => [];
}

/** A function that names no second parameter should not set the program's converters going, unless it asks after all. */
function* contextFor({ length }: (...args: never) => unknown, call: Call, field: Field): Steps<CompletionContext> {
  if (length > 1) return { partial: yield* partialOf(call, field) };
  return {
    get partial() {
      return performNow(partialOf(call, field));
    },
  };
}

/** The values of a field that start with `typed`, each with `lead` before it. `call` has the words before it. */
export function* valueOffer(call: Call, field: Field, type: FieldType, typed: string, lead = ''): Steps<Offer> {
  const stated = field.spec.complete;
  const completer = stated ?? impliedCompleter(field, type);
  if (typeof completer === 'string')
    return { candidates: [], paths: completer === 'file' ? 'files' : 'directories', lead };
  const lastDelimiter = type.delimiter ? typed.lastIndexOf(type.delimiter) : -1;
  let start = lastDelimiter < 0 ? 0 : lastDelimiter + type.delimiter!.length;
  // A map's converter knows only what follows the key.
  if (type.pairing && !stated) {
    const separator = typed.indexOf(type.pairing.separator, start);
    if (separator < 0) return { candidates: [], lead };
    start = separator + type.pairing.separator.length;
  }
  const prefix = typed.slice(start);
  const found = yield* awaited(completer(prefix, yield* contextFor(completer, call, field)));
  const candidates = found!
    .map((one) => (typeof one === 'object' ? one : { value: String(one) }))
    .filter(({ value }) => value.startsWith(prefix))
    .map(({ value, description }) => candidate(lead + typed.slice(0, start) + value, description));
  return { candidates, lead };
}
