import type { Class } from '../converters/value-type';
import type { Candidate } from '../decorators/specs';
import { Call } from '../model/call';
import type { Shell } from '../model/commands/built-ins';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { perform } from '../model/steps';
import { scriptFor } from './answer.feature';
import { withPathsListed } from './offer';
import { offerFor } from './offer-for';

export type { Candidate, Shell };

/**
 * The script that `--completion <shell>` prints. The program needs `completion: true` to answer it.
 * @throws TypeError for another shell.
 * @example writeFileSync('_git', completionScript(Git, 'zsh'));
 */
export function completionScript(target: Class, shell: Shell, settings: Settings = {}): string {
  return scriptFor(rootOf(target, settings).name, shell);
}

/**
 * The candidates for the last of the words, which may be empty. It runs no `run`, method or prompt.
 * @param words The command line up to the cursor, without the program's name.
 * @example await complete(Git, ['commit', '--cl']) // [{ value: '--cleanup' }]
 */
export async function complete(target: Class, words: readonly string[], settings: Settings = {}): Promise<Candidate[]> {
  const call = new Call(target, words, settings, {});
  const offer = await perform(offerFor(call, words));
  return [...withPathsListed(offer, words.at(-1) ?? '', call.directory).candidates];
}
