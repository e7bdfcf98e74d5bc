import type { Class } from '../converters/value-type';
import { processWide } from '../host/process-wide';
import type { CommandSpec } from './command-spec';
import { METADATA } from './metadata';
import type { FlagSpec, NestedSpec, OptionSpec, PositionalSpec } from './specs';
import { noteStorages } from './transformer-storages';

/** One use of a decorator on a member. */
export type Declaration =
  | { readonly decorator: 'Option'; readonly spec: OptionSpec }
  | { readonly decorator: 'Flag'; readonly spec: FlagSpec }
  | { readonly decorator: 'Positional'; readonly spec: PositionalSpec }
  | { readonly decorator: 'Nested'; readonly spec: NestedSpec };

export type Constraining = { readonly decorator: 'Constrain'; readonly constraints: readonly unknown[] };

/** What a decorator stands on. Only the first three are allowed, which the model checks once it knows the class. */
export type MemberKind = 'field' | 'accessor' | 'method' | 'static' | 'symbol' | 'private' | 'getter' | 'parameter';

export interface MemberRecord {
  readonly name: string;
  readonly kind: MemberKind;
  /** Its place in the source, for the standard dialect, which applies decorators in another order. */
  readonly written: number;
  /** Top to bottom, as they are written. */
  readonly declarations: Declaration[];
  /** Unset if the member has no `@Constrain` in this class. */
  constraints: readonly unknown[] | undefined;
}

/** What one class declares itself, without its base classes. */
export interface ClassRecord {
  command?: CommandSpec;
  /** A decorator for members that was put on the class. */
  misplaced?: string;
  /** By kind and name. */
  readonly members: Map<string, MemberRecord>;
  readonly constraints: unknown[];
  /** The `@Command` classes that extend this one. */
  readonly subclasses: Class[];
}

/** Keyed by the class; in the standard dialect, members are keyed by its metadata, since they cannot see the class. */
const records = processWide('records', new WeakMap<object, ClassRecord>());

export function recordFor(key: object): ClassRecord {
  let record = records.get(key);
  if (!record) {
    records.set(key, (record = { members: new Map(), constraints: [], subclasses: [] }));
    noteStorages();
  }
  return record;
}

export function ownRecordOf(target: Class): ClassRecord | undefined {
  return records.get(target);
}

/** Standard decorators reach methods and accessors before fields. Each run is in order, so they are merged. */
function inWrittenOrder(members: readonly MemberRecord[]): MemberRecord[] {
  const ordered = members.filter(({ kind }) => kind === 'field');
  let from = 0;
  members.forEach((member) => {
    if (member.kind === 'field') return;
    while (from < ordered.length && ordered[from]!.written < member.written) from++;
    ordered.splice(from++, 0, member);
  });
  return ordered;
}

export function ownMembersOf(target: Class): readonly MemberRecord[] {
  const metadata = Object.getOwnPropertyDescriptor(target, METADATA)?.value;
  const membersAt = (key: object): MemberRecord[] => [...(records.get(key)?.members.values() ?? [])];
  return metadata ? inWrittenOrder(membersAt(metadata)).concat(membersAt(target)) : membersAt(target);
}

/** The class and its base classes, the most basic first. */
export function lineageOf(target: Class): Class[] {
  const lineage = [];
  for (let link = target; link?.prototype; link = Object.getPrototypeOf(link)) lineage.unshift(link);
  return lineage;
}
