import type { Class } from '../converters/value-type';
import { enterNamed } from '../matching/choose-command';
import { construct } from '../model/instances';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { atOnce } from '../model/waiting';
import type { Argv } from '../syntax/argv';
import { Attempt } from './attempt';
import { createNow } from './create';
import { callMethods } from './methods';
import { answerRequest } from './requests';

/** Runs a bind to its end without waiting for anything. */
export function attemptNow(target: Class, argv: Argv | undefined, settings: Settings): Attempt {
  const attempt = new Attempt(rootOf(target, settings), argv, settings, undefined);
  const { matcher } = attempt;
  for (let lazy; (lazy = attempt.match());) {
    enterNamed(matcher, lazy, atOnce(lazy.load!(), matcher.node.target, `loads '${lazy.name}' lazily`));
  }
  if (matcher.request || attempt.completionWords) answerRequest(attempt);
  if (attempt.stop) return attempt;
  for (let at = 0; at < matcher.segments.length; at++) {
    const segment = matcher.segments[at]!;
    const chosen = segment.node.target;
    attempt.adopt(segment, settings.create ? createNow(chosen, settings) : construct(chosen));
  }
  attempt.gather();
  attempt.checkValues();
  attempt.checkPresence();
  attempt.finish();
  if (!attempt.stop && attempt.fillings.some(({ calls }) => calls)) callMethods(attempt);
  return attempt;
}
