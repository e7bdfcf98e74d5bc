import type { LazyCommand } from '../../decorators/lazy';
import type { Mistake } from '../../problems/definition-error';
import { keyMistakes } from './known-keys';
import { LAZY_KEYS } from './spec-keys';

/** Each entry of `subcommands` is a class or a `lazy(…)`. An import cycle leaves `undefined` in its place. */
export function listedCommands(entries: unknown): Mistake[] {
  if (!Array.isArray(entries)) return [{ fault: 'has subcommands that are no list', fix: 'return an array' }];
  return entries.flatMap((entry: Partial<LazyCommand> | undefined, at) => {
    if (typeof entry === 'function') return [];
    if (typeof entry?.load === 'function' && entry.spec?.name) return keyMistakes(entry.spec, LAZY_KEYS, 'lazy()');
    const fix = 'list a class or lazy({ name }, load), and check for an import cycle';
    return [{ fault: `has no command at place ${at + 1} of its subcommands`, fix }];
  });
}
