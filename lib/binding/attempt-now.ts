import type { Class } from '../converters/value-type';
import { construct } from '../model/instances';
import { rootOf } from '../model/root-of';
import { definitionError } from '../problems/definition-error';
import type { Argv } from '../syntax/argv';
import { Attempt } from './attempt';
import { callMethod, stopFor } from './methods';
import { answerRequest } from './requests';
import type { Constructor, Settings } from '../model/settings';
import { atOnce } from '../model/waiting';

export function checkCreated(instance: unknown, target: Class): object {
  if (typeof instance === 'object' && instance !== null) return instance;
  throw definitionError(target, { fault: 'got no instance from create', fix: 'return one for every command' });
}

function create(target: Class, settings: Settings): object {
  if (!settings.create) return construct(target);
  return checkCreated(atOnce(settings.create(target as Constructor), target, 'is made by an async create'), target);
}

function callMethods(attempt: Attempt): void {
  for (const filling of attempt.takers) {
    if (!filling.calls) continue;
    for (const call of filling.calls) {
      try {
        callMethod(filling, call);
      } catch (thrown) {
        return stopFor(attempt, thrown, call);
      }
    }
  }
}

/** Runs a bind to its end without waiting for anything. */
export function attemptNow(target: Class, argv: Argv | undefined, settings: Settings): Attempt {
  const attempt = new Attempt(rootOf(target, settings), argv, settings, false);
  const { matcher } = attempt;
  for (let lazy; (lazy = attempt.match());) {
    matcher.enterNamed(lazy, atOnce(lazy.load!(), matcher.node.target, `loads '${lazy.name}' lazily`));
  }
  answerRequest(attempt);
  if (attempt.stop) return attempt;
  for (const segment of matcher.segments) attempt.adopt(segment, create(segment.node.target, settings));
  attempt.gather();
  attempt.checkValues();
  attempt.checkPresence();
  attempt.finish();
  if (!attempt.stop) callMethods(attempt);
  return attempt;
}
