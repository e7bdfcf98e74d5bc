import type { Class } from '../converters/value-type';
import type { ForeignLazyKeys } from './checks/foreign-keys';
import type { AdvisedSpec } from './checks/habits';

/** What help must know about a lazy command without loading it. */
export interface LazySpec {
  /** The word that chooses it. */
  name: string;
  /** One line for its parent's list of commands. */
  description?: string;
  /** Other words that choose it. */
  aliases?: readonly string[];
}

/** An entry of `subcommands` that is loaded only when it is chosen. */
export interface LazyCommand {
  /** Its name and description. */
  readonly spec: LazySpec;
  /** Gives its class. */
  readonly load: () => PromiseLike<Class> | Class;
}

/**
 * A subcommand whose module is loaded only when it is chosen. Needs `bindAsync` or `run`.
 * @example lazy({ name: 'deploy', description: 'Send it out' }, () => import('./deploy').then((m) => m.Deploy))
 */
export function lazy(
  spec: AdvisedSpec<"write lazy({ name: 'build' }, load) with an object", ForeignLazyKeys, LazySpec>,
  load: () => PromiseLike<Class> | Class,
): LazyCommand {
  return { spec, load };
}
