import { checkOf } from '../../constraints/constraint';
import { isGroupRule } from '../../constraints/group-rules';
import type { Class } from '../../converters/value-type';
import { lineageOf, ownRecordOf } from '../../decorators/records';
import type { Mistake } from '../../problems/definition-error';
import { settingsMistakes } from './known-keys';
import { COMMAND_KEYS } from './spec-keys';

/** A class, and each of its base classes, takes `@Command` with known keys and `@Constrain` with rules for a class. */
export function classDecorators(target: Class): Mistake[] {
  return lineageOf(target).flatMap((owner) => {
    const { command, misplaced, constraints = [] } = ownRecordOf(owner) ?? {};
    const mistakes = command ? settingsMistakes(command, COMMAND_KEYS, '@Command') : [];
    if (misplaced) mistakes.push({ fault: `has @${misplaced} on the class`, fix: 'move it to a member' });
    if (!constraints.every((constraint) => isGroupRule(constraint) || checkOf(constraint)?.scope === 'whole')) {
      mistakes.push({ fault: 'has a constraint that is not for a class', fix: 'pass a predicate or a group rule' });
    }
    return mistakes;
  });
}
