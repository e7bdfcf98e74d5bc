import { invalidValue } from '../../converters/invalid-value';
import type { Entry, Mapping, Value } from '../../formats/document';
import { typeIn, type Form } from '../../model/form';
import type { Field } from '../../model/model';
import type { Origin } from '../../model/origin';
import type { Findings } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import { Refusal } from '../../problems/refusal';
import type { Supplier, Supply, WrittenEntry } from '../supply';
import { expandedValue } from './expanded-value';
import { entriesOfMap, isUnsetFor, itemsOfValue } from './items-of-value';
import { entryScope, type KeyScope } from './key-scope';
import { Settings, sourceIn, type Document, type Setting } from './settings';

/** A config file as a source. */
export class ConfigFile implements Supplier {
  readonly rank: number;
  readonly isPartial: boolean;
  private readonly settings: Settings;

  constructor(
    private readonly document: Document,
    top: Mapping,
    scope: KeyScope,
    findings: Findings,
  ) {
    this.settings = new Settings(document, top, scope, '', findings);
    this.rank = document.rank;
    this.isPartial = this.settings.isPartial;
  }

  supplyFor(form: Form, field: Field): Supply | undefined {
    return this.supplyAmong(this.settings, form, field);
  }

  private supplyAmong(settings: Settings, form: Form, field: Field): Supply | undefined {
    let supply;
    for (const setting of settings.of(form, field)) supply ??= this.supplyFrom(setting);
    return supply;
  }

  private supplyFrom({ form, field, value: written, origin }: Setting): Supply | undefined {
    const { references, file } = this.document;
    try {
      if (field.entries) return this.entriesFrom(field, written, origin);
      const type = typeIn(form, field);
      const { value, hasSecret } = expandedValue(written, references);
      if (isUnsetFor(field, type, value)) return undefined;
      return { kind: 'items', supplier: this, origin, items: itemsOfValue(field, type, value, file), hasSecret };
    } catch (thrown) {
      return { kind: 'fault', supplier: this, origin, finding: invalidValue(thrown, undefined, origin.subject) };
    }
  }

  private entriesFrom(field: Field, value: Value, origin: Origin): Supply {
    const { document } = this;
    const isList = field.entries!.shape === 'list';
    if (isList && value.kind !== 'list') throw new Refusal(phrase('expectedEntries'));
    const all =
      isList && value.kind === 'list'
        ? numbered(value.items)
        : entriesOfMap(value, document.file).filter((entry) => entry.value.kind !== 'null');
    return {
      kind: 'entries',
      supplier: this,
      origin,
      entries: writtenEntries(all, origin, document),
      open: ({ mapping, origin: { subject } }, form, findings) => {
        const own = new Settings(document, mapping!, entryScope(form), `${subject}.`, findings);
        return { isPartial: own.isPartial, supplyFor: (_, inner) => this.supplyAmong(own, form, inner) };
      },
    };
  }
}

function* numbered(items: readonly Value[]): Generator<Entry> {
  for (const [at, value] of items.entries()) yield { key: String(at), line: value.line, value };
}

function* writtenEntries(all: Iterable<Entry>, whole: Origin, document: Document): Generator<WrittenEntry> {
  for (const { key, line, value } of all) {
    const subject = `${whole.subject}.${key}`;
    const origin = { ...whole, subject, source: sourceIn(document, subject, line) };
    yield { key, origin, mapping: value.kind === 'mapping' ? value : undefined };
  }
}
