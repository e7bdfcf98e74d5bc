import { DefinitionError } from '../problems/definition-error';
import { Halt, type Finding } from '../problems/finding';
import type { Quote } from '../problems/quote';
import { reasonOf, Refusal } from '../problems/refusal';

/** The finding for what was thrown while a value was read. */
export function invalidValue(thrown: unknown, value: Quote | undefined, subject?: string): Finding {
  if (thrown instanceof DefinitionError) throw thrown;
  if (thrown instanceof Halt) return thrown.finding;
  const candidates = thrown instanceof Refusal ? thrown.candidates : undefined;
  const near = candidates && value && { typed: value.quoted, candidates: () => candidates };
  return { code: 'invalid-value', facts: { subject, value, reason: reasonOf(thrown) }, near };
}
