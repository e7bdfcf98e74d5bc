import { invalidValue } from '../../converters/invalid-value';
import type { Mapping, Value } from '../../formats/document';
import { typeIn, type Form } from '../../model/form';
import type { Field } from '../../model/model';
import type { Origin } from '../../model/origin';
import type { Findings } from '../../problems/finding';
import { phrase } from '../../problems/phrase';
import { Refusal } from '../../problems/refusal';
import type { Notes, Supplier, Supply, WrittenEntry } from '../supply';
import { expandedValue } from './expanded-value';
import { entriesOfMap, isUnsetFor, itemsOfValue } from './items-of-value';
import { entryScope, type KeyScope } from './key-scope';
import { Settings, sourceIn, type Document, type Setting } from './settings';

/** A config file as a source, or the part of one that fills an entry. */
export class ConfigFile implements Supplier {
  readonly rank: number;
  readonly isPartial: boolean;
  /** The strongest first. */
  private readonly settings = new Map<Field, Setting[]>();

  constructor(
    private readonly document: Document,
    mapping: Mapping,
    scope: KeyScope,
    written: string,
    findings: Findings,
  ) {
    const { found, isPartial } = new Settings(document, mapping, scope, written, findings);
    this.rank = document.rank;
    this.isPartial = isPartial;
    for (const setting of found.sort((one, other) => one.origin.rank - other.origin.rank))
      this.settings.set(setting.field, [...(this.settings.get(setting.field) ?? []), setting]);
  }

  supplyFor(form: Form, field: Field): Supply | undefined {
    let supply;
    for (const setting of this.settings.get(field) ?? [])
      if (setting.form === form) supply ??= this.supplyFrom(setting);
    return supply;
  }

  private supplyFrom({ form, field, value: written, origin }: Setting): Supply | undefined {
    try {
      if (field.entries) return this.entriesFrom(field, written, origin);
      const type = typeIn(form, field);
      const { value, hasSecret } = expandedValue(written, this.document.references);
      if (isUnsetFor(field, type, value)) return undefined;
      return {
        kind: 'items',
        supplier: this,
        origin,
        items: itemsOfValue(field, type, value, this.document.file),
        hasSecret,
      };
    } catch (thrown) {
      return { kind: 'fault', supplier: this, origin, finding: invalidValue(thrown, undefined, origin.subject) };
    }
  }

  private entriesFrom(field: Field, value: Value, origin: Origin): Supply {
    const { document } = this;
    if (field.entries!.shape === 'list' && value.kind !== 'list') throw new Refusal(phrase('expectedEntries'));
    const all =
      value.kind === 'list' && field.entries!.shape === 'list'
        ? value.items.map((item, at) => ({ key: String(at), line: item.line, value: item }))
        : entriesOfMap(value, document.file).filter((entry) => entry.value.kind !== 'null');
    const entries = all.map(({ key, line, value: content }): WrittenEntry => {
      const subject = `${origin.subject}.${key}`;
      const own = { ...origin, subject, source: sourceIn(document, subject, line) };
      return { key, origin: own, mapping: content.kind === 'mapping' ? content : undefined };
    });
    const open = ({ mapping, origin: own }: WrittenEntry, form: Form, { findings }: Notes): Supplier =>
      new ConfigFile(document, mapping!, entryScope(form), `${own.subject}.`, findings);
    return { kind: 'entries', supplier: this, origin, entries, open };
  }
}
