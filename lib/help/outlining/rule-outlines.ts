import type { Check } from '../../constraints/constraint';
import type { Outline } from '../../outline/outline';
import type { Messages } from '../../problems/messages';
import { Phrase } from '../../problems/phrase';
import { say } from '../../problems/say';
import type { Scope } from './scope';

export function descriptionsOf(checks: readonly Check[], messages: Messages): string[] {
  return checks.flatMap(({ rule: { summary } }) =>
    summary instanceof Phrase ? say(summary, messages) : (summary ?? []),
  );
}

/** The constraints on a class, and on those that it nests. */
export function ruleOutlines(scope: Scope): Pick<Outline, 'rules' | 'constraints'> {
  const { model, messages } = scope;
  return {
    rules: model.groupRules.map(({ kind, fields }) => ({
      kind,
      fields: fields.map((field) => scope.nameOf(field)),
      description: messages[kind]({ names: fields.map((field) => scope.subjectOf(field)) }),
    })),
    constraints: model.holders.flatMap(({ predicates }) => descriptionsOf(predicates, messages)),
  };
}
