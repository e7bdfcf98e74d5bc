import { invalidFile, type FileRef } from '../host/read-text';
import type { fileReasons } from '../problems/file-reasons';
import { Halt, pastLimit } from '../problems/finding';
import { LIMITS, type Limit } from '../problems/limits';
import { phrase } from '../problems/phrase';

/** A scalar keeps its text, so that `1.10` and `no` reach a string field as they were written. */
export interface Scalar {
  readonly kind: 'string' | 'number' | 'boolean' | 'date' | 'null';
  readonly text: string;
  readonly line: number;
}

export interface List {
  readonly kind: 'list';
  readonly items: Value[];
  readonly line: number;
}

export interface Entry {
  readonly key: string;
  readonly line: number;
  readonly value: Value;
  /** Whether a YAML `<<` brought it in, so that a key that is written out beats it. */
  readonly isMerged?: boolean;
}

export interface Mapping {
  readonly kind: 'mapping';
  readonly entries: Entry[];
  readonly line: number;
}

/** What JSON, YAML and TOML are all read into. */
export type Value = Scalar | List | Mapping;

/** The key of a note, which stands in for a comment and so may be repeated. */
export const NOTE_KEY = '//';

type FileReasons = typeof fileReasons;
type PlainReason = { [Id in keyof FileReasons]: FileReasons[Id] extends string ? Id : never }[keyof FileReasons];

/**
 * The checks that every format needs while it is read. Each throws a `Halt`. A format makes its problems only here, so
 * that they are of the caller's classes even where the format was loaded with a second copy of the core.
 */
export class DocumentGuard {
  private values = 0;

  constructor(readonly file: FileRef) {}

  exceed(limit: Limit, line?: number): Halt {
    return new Halt(pastLimit(limit, { source: { kind: 'file', file: this.file.shown, ...(line && { line }) } }));
  }

  count(weight = 1): void {
    if ((this.values += weight) > LIMITS.configValues) throw this.exceed('configValues');
  }

  /** The mapping at the top is at depth 1. */
  enter(depth: number, line: number): void {
    if (depth > LIMITS.configDepth) throw this.exceed('configDepth', line);
  }

  refuseRepeats({ entries }: Mapping): void {
    if (entries.length < 2) return;
    const lines = new Map<string, number>();
    for (const { key, line } of entries) {
      const first = lines.get(key);
      if (first !== undefined) throw invalidFile(this.file, line, phrase('repeatedKey', { key, line: first }));
      if (key !== NOTE_KEY) lines.set(key, line);
    }
  }

  invalid(reason: PlainReason, line: number | undefined): Halt {
    return invalidFile(this.file, line, phrase(reason));
  }

  badSyntax(format: string, detail: string, line: number | undefined): Halt {
    return invalidFile(this.file, line, phrase('badSyntax', { format, detail }));
  }
}
