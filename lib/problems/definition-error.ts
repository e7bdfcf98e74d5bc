import { shareIdentity } from './identity';

/** A mistake in a class, not in its input. The message names the class, the member and the fix. */
export class DefinitionError extends Error {
  override readonly name = 'DefinitionError';
}

shareIdentity(DefinitionError, 'DefinitionError');

/** What is wrong with a class or one of its members, and what to do about it. */
export interface Mistake {
  readonly member?: string;
  readonly fault: string;
  readonly fix: string;
}

export function definitionError(target: { readonly name: string }, ...mistakes: Mistake[]): DefinitionError {
  const owner = target.name || '(anonymous class)';
  const lines = mistakes.map(({ member, fault, fix }) => `${owner}${member ? `.${member}` : ''} ${fault}: ${fix}`);
  return new DefinitionError(lines.join('\n'));
}

/** Throws if there are mistakes. `member` is for those that do not name their own. */
export function refuse(target: { readonly name: string }, mistakes: readonly Mistake[], member?: string): void {
  if (mistakes.length > 0) throw definitionError(target, ...mistakes.map((mistake) => ({ member, ...mistake })));
}
