import type { Class } from '../../converters/value-type';
import type { CommandSpec } from '../../decorators/command-spec';
import type { LazyCommand } from '../../decorators/lazy';
import { ownRecordOf, type ClassRecord } from '../../decorators/records';
import { refuse } from '../../problems/definition-error';
import { kebabCase } from '../../syntax/kebab-case';
import { distinctCommands } from '../rules/distinct-commands';
import { listedCommands } from '../rules/listed-commands';

/** What a parent knows of a subcommand without building its model. */
export interface Subcommand {
  readonly name: string;
  readonly spec: CommandSpec;
  /** Exactly one of these two is set. */
  readonly target: Class | undefined;
  readonly load: LazyCommand['load'] | undefined;
}

export interface Subcommands {
  readonly all: readonly Subcommand[];
  /** By name and by alias. */
  readonly byWord: ReadonlyMap<string, Subcommand>;
  readonly default: Subcommand | undefined;
}

const known = new WeakMap<Class, Subcommands>();

export function defaultNameOf(target: Class): string {
  return kebabCase(target.name.replace(/(?<=.)Command$/, ''));
}

function subcommandOf(entry: Class | LazyCommand): Subcommand {
  if (typeof entry !== 'function')
    return { name: entry.spec.name, spec: entry.spec, target: undefined, load: entry.load };
  const spec = ownRecordOf(entry)?.command ?? {};
  return { name: spec.name ?? defaultNameOf(entry), spec, target: entry, load: undefined };
}

export function wordsFor({ name, spec }: Pick<Subcommand, 'name' | 'spec'>): string[] {
  return [name, ...(spec.aliases ?? [])];
}

/** A class's subcommands, with any that a later import added, or `undefined` if it has none. Throws a `DefinitionError`. */
export function subcommandsOf(target: Class, record: ClassRecord): Subcommands | undefined {
  let found = known.get(target);
  // A stated list stays as it is, even when a lazy entry turns out to be a subclass.
  if (!found || (!record.command?.subcommands && found.all.length !== record.subclasses.length)) {
    const entries = record.command?.subcommands?.() ?? record.subclasses;
    refuse(target, listedCommands(entries));
    const all = entries.map(subcommandOf);
    refuse(target, distinctCommands(all.map((one) => ({ words: wordsFor(one), isDefault: !!one.spec.default }))));
    const byWord = new Map(all.flatMap((one) => wordsFor(one).map((word) => [word, one] as const)));
    found = { all, byWord, default: all.find(({ spec }) => spec.default) };
    known.set(target, found);
  }
  return found.all.length > 0 ? found : undefined;
}
