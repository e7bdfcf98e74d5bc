import type { Mapping } from '../formats/document';
import type { Occurrence } from '../matching/occurrence';
import type { Form } from '../model/form';
import type { Field } from '../model/model';
import type { Origin } from '../model/origin';
import type { Finding, Findings } from '../problems/finding';
import type { Phrase } from '../problems/phrase';

/** One value, list item or map entry, as a variable, a file or an answer has it. */
export interface Item {
  /** `undefined` for a key of a map of lists whose list is empty. */
  readonly text: string | undefined;
  /** A map entry's key, if the source has it apart from the text. */
  readonly key?: string;
  /** Gives a config file's parsed value, for the converters and transforms that take one. */
  readonly parsed?: () => unknown;
  /** Its line in the file, if that is not the line of the whole value. */
  readonly line?: number;
}

/** An entry of a list or map of classes, as a config file has it. */
export interface WrittenEntry {
  readonly key: string;
  readonly origin: Origin;
  /** `undefined` if something else stands in its place. */
  readonly mapping: Mapping | undefined;
}

/** What a file has for a list or map of classes. */
export interface WrittenEntries {
  readonly kind: 'entries';
  /** Made one at a time, so that there need be no room for more than the limit allows. */
  readonly entries: Iterable<WrittenEntry>;
  /** The source of one entry's fields. It is partial if a section of the entry is no mapping. */
  open(entry: WrittenEntry, form: Form, findings: Findings): Supplier & { readonly isPartial: boolean };
}

/** What one source has for one field, not yet converted. */
export type Supply = {
  readonly supplier: Supplier;
  /** The last occurrence, the variable or the key. */
  readonly origin: Origin;
  /** Whether its text took in a secret. */
  readonly hasSecret?: boolean;
} & (
  | { readonly kind: 'occurrences'; readonly occurrences: readonly Occurrence[] }
  | { readonly kind: 'items'; readonly items: readonly Item[] }
  /** A value that needs no reading: an initializer that an answer confirmed, or entries, with what is wrong in their shape. */
  | { readonly kind: 'value'; readonly value: unknown; readonly findings?: Findings }
  | WrittenEntries
  /** The source has the field, but nothing that could be read. */
  | { readonly kind: 'fault'; readonly finding: Finding }
);

/** What sources have to say besides their values. */
export interface Notes {
  readonly findings: Findings;
  readonly warnings: Phrase[];
}

/** A source of values: the command line, a set of variables, a config file or an answer. */
export interface Supplier {
  /** It is asked only if no stronger source has the field, so what is overridden is never looked at. */
  supplyFor(form: Form, field: Field, notes: Notes): Supply | undefined;
}
