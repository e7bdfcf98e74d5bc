import { messagesWith } from '../problems/messages';
import type { UsageError } from '../problems/usage-error';
import { usageErrorOf, type Wording } from '../problems/wording';
import type { Attempt } from './attempt';
import { conceal } from './conceal';

export function wordingOf({ matcher, expansion, fillings }: Attempt): Required<Wording> {
  return {
    messages: messagesWith(matcher.node.program.messages),
    locate: (position) => expansion?.locate(position) ?? { index: position },
    conceal: (text) => conceal(text, fillings),
  };
}

/** The error for everything that a bind found wrong. */
export function errorOf(attempt: Attempt): UsageError {
  return usageErrorOf(attempt.findings.listed(), wordingOf(attempt), attempt.findings.count);
}
