import { DefinitionError } from '../problems/definition-error';
import type { Finding } from '../problems/finding';
import { Phrase } from '../problems/phrase';
import { reasonOf, Refusal } from '../problems/refusal';

/** The finding for what a converter threw. For a secret, only argbind's own reasons are safe to show. */
export function invalidValue(thrown: unknown, text: string | undefined, subject?: string, isSecret = false): Finding {
  if (thrown instanceof DefinitionError) throw thrown;
  const reason = reasonOf(thrown);
  if (isSecret)
    return { code: 'invalid-value', facts: { subject, reason: reason instanceof Phrase ? reason : undefined } };
  const candidates = thrown instanceof Refusal ? thrown.candidates : undefined;
  const near = candidates && text !== undefined ? { typed: text, candidates: () => candidates } : undefined;
  return { code: 'invalid-value', facts: { subject, value: text, reason }, near };
}
