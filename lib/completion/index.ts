import type { Class } from '../converters/value-type';
import type { Candidate } from '../decorators/specs';
import { scriptFor } from './answer';
import { offerFor } from './offer-for';
import { perform } from './steps';
import { cwdOf } from '../host/host';
import { pathsStartingWith } from '../host/list-paths';
import type { Shell } from '../model/commands/built-ins';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';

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
  const { candidates, paths, lead } = await perform(offerFor(rootOf(target, settings), words));
  const found = paths ? pathsStartingWith((words.at(-1) ?? '').slice(lead.length), cwdOf(settings)) : [];
  const wanted = found.filter((path) => paths === 'files' || path.endsWith('/'));
  return [...candidates, ...wanted.map((path) => ({ value: lead + path }))];
}
