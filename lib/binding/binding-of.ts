import type { FieldName } from '../decorators/checks/constraint';
import type { Field } from '../model/model';
import type { Source } from '../problems/problem';
import { explain } from './explain';
import type { Filling } from './filling';
import { Provenance } from './provenance';
import { allWarnings } from './warnings';

/** One occurrence of an option, or one positional word. */
export interface Entry {
  /** The field that it went to. */
  readonly field: string;
  /** The option as typed, such as `-p`. A positional has none. */
  readonly spelling?: string;
  /** Its values as typed. Empty for an option that stands bare. */
  readonly texts: readonly string[];
  /** The place in `argv` of its word, or of the `@file` that it came from. */
  readonly index: number;
}

/** Any string is allowed too, since the instance may be of a subclass with more fields. */
type FieldOf<T> = FieldName<T> | (string & {});

/** How an instance was filled. A field is a member's name, or `'db.host'`; any other name is a `TypeError`. */
export interface Binding<T> {
  /** The chosen subcommands' names, without the root. */
  readonly path: readonly string[];
  /** The chosen command's instance. */
  readonly command: object;
  /** The instance of the parent command that this one does not extend. */
  readonly parent: object | undefined;
  /** This instance's part of the command line, in order. */
  readonly entries: readonly Entry[];
  /** The words that `syntax.allowUnknown` set aside, as typed. */
  readonly unknown: readonly string[];
  /** What `bindOrExit` and `run` print as warnings. */
  readonly warnings: readonly string[];
  /** Whether any source supplied the field. */
  isSet(field: FieldOf<T>): boolean;
  /** How often the field occurs on the command line. */
  count(field: FieldOf<T>): number;
  /** Where the field's value came from. */
  source(field: FieldOf<T>): Source;
  /** A table of each field, its value and its source, with secrets masked. */
  explain(): string;
}

export function sourceOf(filling: Filling, { slot }: Field): Source {
  const origin = filling.supplies[slot]?.origin;
  if (!origin) return { kind: 'default' };
  if (origin.source) return { ...origin.source };
  return { kind: 'argv', name: origin.subject, ...filling.attempt.expansion?.locate(origin.position!).source };
}

function entriesOf(filling: Filling): Entry[] {
  return filling.segment.occurrences.flatMap(({ field, use, texts, position }) => {
    if (!field) return [];
    const index = filling.attempt.expansion?.locate(position).index ?? position;
    return use ? { field: field.name, spelling: use.typed, texts, index } : { field: field.name, texts, index };
  });
}

/**
 * How an instance was filled: the chosen command, what was typed, and where each value came from.
 * @throws TypeError if the instance did not come from a bind.
 * @example console.log(bindingOf(config).explain());
 */
export function bindingOf<T extends object>(instance: T): Binding<T> {
  const filling = Provenance.of(instance);
  if (!filling)
    throw new TypeError('bindingOf needs an instance that a bind returned; for a nested one, pass its owner');
  const { attempt } = filling;
  const { fillings, matcher } = attempt;
  const { model } = filling.node;
  const named = (name: string): Field => {
    const field = model.fieldsByName.get(name);
    if (!field) throw new TypeError(`${model.target.name} has no field '${name}'`);
    return field;
  };
  let entries: Entry[] | undefined;
  return {
    path: matcher.node.chain.slice(1).map(({ name }) => name),
    command: fillings.at(-1)!.instance,
    parent: fillings[fillings.indexOf(filling) - 1]?.instance,
    get entries() {
      return (entries ??= entriesOf(filling));
    },
    unknown: (matcher.setAside ?? []).toSorted((one, other) => one - other).map((position) => matcher.words[position]!),
    get warnings() {
      return allWarnings(attempt);
    },
    isSet: (name) => filling.has(named(name)),
    count(name) {
      const field = named(name);
      return filling.segment.occurrences.filter((occurrence) => occurrence.field === field).length;
    },
    source: (name) => sourceOf(filling, named(name)),
    explain: () => explain(filling),
  };
}
