import { invalidValue } from '../../converters/invalid-value';
import { NOTE_KEY, type Entry, type Mapping, type Value } from '../../formats/document';
import type { References } from '../../formats/references';
import type { FileRef } from '../../host/read-text';
import type { Form } from '../../model/form';
import type { Field } from '../../model/model';
import type { Origin } from '../../model/origin';
import type { Findings } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import type { Source } from '../../problems/problem';
import { Refusal } from '../../problems/refusal';
import { chosenMeaning, fieldAround, mayHoldAnyKeys, otherMeaning, type Meaning, type Place } from './key-meanings';
import { keysWithin, type KeyScope, type Taker } from './key-scope';

/** A config file, or what `load` gave. */
export interface Document {
  readonly file: FileRef;
  readonly rank: number;
  /** Where its relative paths start, if not at `cwd`. */
  readonly directory?: string;
  /** What expands its texts, if anything does. */
  readonly references?: References | undefined;
}

/** A value that a config file has for a field. */
export interface Setting extends Taker {
  readonly value: Value;
  readonly origin: Origin;
}

/** What `load` gave has no lines. */
export function sourceIn({ file }: Document, name: string, line: number): Source {
  return line > 0 ? { kind: 'file', name, file: file.shown, line } : { kind: 'file', name, file: file.shown };
}

/** Keys for notes, for anchors and for editors. */
function isNote(key: string, written: string): boolean {
  return key === NOTE_KEY || key.startsWith('x-') || (key === '$schema' && written === '');
}

/** Sorts the keys of a mapping into settings for this bind's fields, and problems. It converts nothing. */
export class Settings {
  private readonly found = new Map<Field, Setting[]>();
  /** Whether a section was no mapping, so that its fields may only seem to be missing. */
  isPartial = false;

  /** `written` is what stands before the mapping's keys in their names. */
  constructor(
    private readonly document: Document,
    mapping: Mapping,
    scope: KeyScope,
    written: string,
    private readonly findings: Findings,
  ) {
    this.walk(mapping, [{ scope, folded: '', seen: new Map() }], written, () => scope.ignoresUnknown);
  }

  /** The strongest first. */
  of(form: Form, field: Field): Setting[] {
    const own = this.found.get(field)?.filter((setting) => setting.form === form) ?? [];
    return own.length > 1 ? own.sort((one, other) => one.origin.rank - other.origin.rank) : own;
  }

  private walk({ entries }: Mapping, places: readonly Place[], written: string, isExcused: () => boolean): void {
    for (const entry of entries) {
      const chosen = places.flatMap((place) => chosenMeaning(entry, place) ?? []);
      const meanings = chosen.length > 0 ? chosen : places.flatMap((place) => otherMeaning(entry, place) ?? []);
      if (meanings.length > 0) this.visit(entry, meanings, written, isExcused);
      else if (!isNote(entry.key, written) && !isExcused()) this.reportUnknown(entry, places, written);
    }
  }

  private visit(entry: Entry, meanings: readonly Meaning[], written: string, isExcused: () => boolean): void {
    const { key, value } = entry;
    if (!this.isFirst(entry, meanings[0]!) || value.kind === 'null') return;
    for (const { place, takers } of meanings) {
      for (const { form, field } of takers) {
        const setting = { form, field, value, origin: this.originOf(entry, place, written) };
        if (!this.found.get(field)?.push(setting)) this.found.set(field, [setting]);
      }
    }
    const inner = meanings.flatMap((meaning) => meaning.inner);
    if (inner.length === 0) return;
    const isTaken = meanings.some(({ takers }) => takers.length > 0);
    if (value.kind === 'mapping') {
      const isFree = (): boolean =>
        isTaken || isExcused() || meanings.some(({ place }) => mayHoldAnyKeys(entry, place));
      this.walk(value, inner, `${written}${key}.`, isFree);
    } else if (!isTaken && !meanings.some(({ place }) => fieldAround(entry, place))) {
      const { subject, source } = this.originOf(entry, meanings[0]!.place, written);
      this.findings.add({ ...invalidValue(new Refusal(phrase('expectedMapping')), undefined, subject), source });
      this.isPartial = true;
    }
  }

  private isFirst({ key, line, isMerged }: Entry, { identity, place: { seen } }: Meaning): boolean {
    const first = seen.get(identity);
    if (first === undefined) seen.set(identity, line);
    else if (!isMerged) {
      const reason = first > 0 ? phrase('repeatedKey', { key, line: first }) : phrase('repeatedLoadedKey', { key });
      const source: Source = { kind: 'file', file: this.document.file.shown, ...(line > 0 && { line }) };
      this.findings.add({ code: 'invalid-file', facts: { reason }, source });
    }
    return first === undefined;
  }

  private originOf({ key, line }: Entry, { scope }: Place, written: string): Origin {
    const { rank, directory } = this.document;
    const subject = written + key;
    // A section's key beats the same key above it.
    return { subject, rank: rank + 1 / (2 + scope.depth), source: sourceIn(this.document, subject, line), directory };
  }

  private reportUnknown({ key, line }: Entry, places: readonly Place[], written: string): void {
    const candidates = (): string[] => places.flatMap(({ scope, folded }) => keysWithin(scope, folded));
    this.findings.add({
      code: 'unknown-key',
      facts: { key: written + key },
      source: sourceIn(this.document, written + key, line),
      // `{port:80}` is one key in YAML.
      near: { typed: key.split(/[:=]/, 1)[0]!, candidates },
    });
  }
}
