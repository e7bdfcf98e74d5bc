import type { Class } from '../converters/value-type';
import { isInteractive } from '../host/host';
import { enterNamed } from '../matching/choose-command';
import { construct } from '../model/instances';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { HelpRequested } from '../problems/help-requested';
import type { Argv } from '../syntax/argv';
import { Attempt } from './attempt';
import { createAsync } from './create';
import { callMethod, stopFor } from './methods';
import { askForOpenFields } from './prompts';
import { answerRequest } from './requests';

async function callMethods(attempt: Attempt): Promise<void> {
  for (const filling of attempt.fillings) {
    for (const call of filling.calls ?? []) {
      try {
        await callMethod(filling, call);
      } catch (thrown) {
        return stopFor(attempt, thrown, call);
      }
    }
  }
}

function mayAsk({ fillings, matcher, settings }: Attempt): boolean {
  const isOpen = fillings.some((filling) => filling.node.model.prompted.some((field) => !filling.has(field)));
  return isOpen && !matcher.isStandalone && isInteractive(settings);
}

/** Runs a bind to its end, waiting for lazy commands, `create`, schemas, prompts and methods. */
export async function attemptAsync(target: Class, argv: Argv | undefined, settings: Settings): Promise<Attempt> {
  const attempt = new Attempt(rootOf(target, settings), argv, settings, []);
  const { matcher } = attempt;
  for (let lazy; (lazy = attempt.match());) enterNamed(matcher, lazy, await lazy.load!());
  if (matcher.request || attempt.completionWords) answerRequest(attempt);
  if (attempt.laterText) attempt.stop = new HelpRequested(await attempt.laterText, 'completion');
  if (attempt.stop) return attempt;
  for (const segment of matcher.segments) {
    const { target: chosen } = segment.node;
    attempt.adopt(segment, settings.create ? await createAsync(chosen, settings) : construct(chosen));
  }
  attempt.gather();
  await Promise.all(attempt.waiting!);
  attempt.checkValues();
  if (mayAsk(attempt)) await askForOpenFields(attempt);
  attempt.checkPresence();
  attempt.finish();
  if (!attempt.stop) await callMethods(attempt);
  return attempt;
}
