import type { Origin } from '../model/origin';
import { CommandError } from '../problems/command-error';
import { HelpRequested } from '../problems/help-requested';
import { UsageError } from '../problems/usage-error';
import { loadReport } from './report-door';
import type { Progress } from './progress';

/** How a bind ended. */
export interface Outcome extends Progress {
  /** Why there is no instance to return. */
  readonly stop?: UsageError | HelpRequested | undefined;
  /** Text for `stop` that an async `complete` function or a lazy command has yet to give. */
  readonly laterText?: Promise<string> | undefined;
}

/** The instances of the chosen commands, the root's first. */
export function commandsOf({ filled }: Progress): object[] {
  return filled?.sources.forms.map(({ instances }) => instances[0]!) ?? [];
}

/** What `bind` returns. Throws what stopped the bind. */
export function instanceOf<T>({ stop, filled }: Outcome): T {
  if (stop) throw stop;
  return filled!.sources.forms[0]!.instances[0] as T;
}

/** Ends a bind with what the program's own code threw, if that is an answer to the user. Anything else goes on. */
export function stoppedBy(thrown: unknown, progress: Progress, field?: string, origin?: Origin): Outcome {
  if (thrown instanceof HelpRequested) return { ...progress, stop: thrown };
  if (thrown instanceof UsageError)
    return { ...progress, stop: loadReport().asOwnError(thrown, progress, field, origin) };
  throw thrown instanceof CommandError ? loadReport().withoutSecrets(thrown, progress) : thrown;
}
