import { warningsOf } from '../checking/warnings';
import type { FieldName } from '../decorators/checks/constraint';
import { fieldsOf, provenance, sourceOf, type BoundField } from '../filling/provenance';
import type { Line } from '../matching/line';
import type { Segment } from '../matching/segment';
import type { Source } from '../problems/problem';
import { commandsOf } from './outcome';
import { wordedWarnings } from './warnings';

const loadExplain = (): typeof import('./explain.feature') => require('../binding/explain.feature.js');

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

/** How an instance was filled. A field is a member's name, `'db.host'` or `'servers.0.host'`; any other is a `TypeError`. */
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

function entriesOf({ occurrences }: Segment, { expansion }: Line): Entry[] {
  return occurrences.flatMap(({ field, use, texts, position }) => {
    if (!field) return [];
    const index = expansion?.locate(position).index ?? position;
    return use ? { field: field.name, spelling: use.typed, texts, index } : { field: field.name, texts, index };
  });
}

/**
 * How an instance was filled: the chosen command, what was typed, and where each value came from.
 * @throws TypeError if the instance did not come from a bind.
 * @example console.log(bindingOf(config).explain());
 */
export function bindingOf<T extends object>(instance: T): Binding<T> {
  const filled = provenance.of(instance);
  if (!filled)
    throw new TypeError('bindingOf needs an instance that a bind returned; for a nested one, pass its owner');
  const { call, line, sheets } = filled;
  const progress = { call, line, filled };
  const commands = commandsOf(progress);
  const at = commands.lastIndexOf(instance);
  const [sheet, segment] = [sheets[at]!, line.segments[at]!];
  let fields: Map<string, BoundField> | undefined;
  let entries: Entry[] | undefined;
  const named = (name: string): BoundField => {
    const found = (fields ??= new Map(fieldsOf(sheet, sheets).map((field) => [field.name, field]))).get(name);
    if (!found) throw new TypeError(`${sheet.form.model.target.name} has no field '${name}'`);
    return found;
  };
  return {
    path: line.node.chain.slice(1).map(({ name }) => name),
    command: commands.at(-1)!,
    parent: commands[at - 1],
    get entries() {
      return (entries ??= entriesOf(segment, line));
    },
    unknown: line.setAside.toSorted((one, other) => one - other).map((position) => line.words[position]!),
    get warnings() {
      return wordedWarnings(progress, warningsOf(filled));
    },
    isSet: (name) => !!named(name).value,
    count(name) {
      const { field, sheet: own } = named(name);
      return own === sheet ? segment.occurrences.filter((occurrence) => occurrence.field === field).length : 0;
    },
    source: (name) => sourceOf(named(name).value, line),
    explain: () => loadExplain().explain(sheet, filled),
  };
}
