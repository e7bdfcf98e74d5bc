import type { Class } from '../converters/value-type';
import { isInteractive } from '../host/host';
import { construct } from '../model/instances';
import { rootOf } from '../model/root-of';
import { HelpRequested } from '../problems/help-requested';
import type { Argv } from '../syntax/argv';
import { Attempt } from './attempt';
import { checkCreated } from './attempt-now';
import { callMethod, stopFor } from './methods';
import { answerRequest } from './requests';
import type { Constructor, Settings } from '../model/settings';

async function callMethods(attempt: Attempt): Promise<void> {
  for (const filling of attempt.takers) {
    for (const call of filling.calls ?? []) {
      try {
        await callMethod(filling, call);
      } catch (thrown) {
        return stopFor(attempt, thrown, call);
      }
    }
  }
}

function mayAsk({ takers, matcher, settings }: Attempt): boolean {
  const isOpen = takers.some((filling) => filling.node.model.prompted.some((field) => !filling.has(field)));
  return isOpen && !matcher.isStandalone && isInteractive(settings);
}

/** Runs a bind to its end, waiting for lazy commands, `create`, schemas, prompts and methods. */
export async function attemptAsync(target: Class, argv: Argv | undefined, settings: Settings): Promise<Attempt> {
  const attempt = new Attempt(rootOf(target, settings), argv, settings, true);
  const { matcher } = attempt;
  for (let lazy; (lazy = attempt.match());) matcher.enterNamed(lazy, await lazy.load!());
  answerRequest(attempt);
  if (attempt.laterText) attempt.stop = new HelpRequested(await attempt.laterText, 'completion');
  if (attempt.stop) return attempt;
  for (const segment of matcher.segments) {
    const { target: chosen } = segment.node;
    attempt.adopt(
      segment,
      settings.create ? checkCreated(await settings.create(chosen as Constructor), chosen) : construct(chosen),
    );
  }
  attempt.gather();
  await Promise.all(attempt.waiting ?? []);
  attempt.checkValues();
  if (mayAsk(attempt)) await (require('./prompts') as typeof import('./prompts')).askForOpenFields(attempt);
  attempt.checkPresence();
  attempt.finish();
  if (!attempt.stop) await callMethods(attempt);
  return attempt;
}
