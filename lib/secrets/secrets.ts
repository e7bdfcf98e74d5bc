import { partsOf, type Value } from '../conversion/value';
import type { Line } from '../matching/line';
import { fileVariableFor } from '../model/fields/names';
import { nameIn, type Sheet } from '../model/form';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { variablesIn } from '../model/variables-in';
import type { Finding } from '../problems/finding';
import { Phrase } from '../problems/phrase';
import { isQuote, type Quote } from '../problems/quote';
import { Blanking } from './blanking';
import { isSecretIn, MASK, secretsIn } from './secret-fields';
import { SecretWords } from './secret-words';

const DEEPEST = 8;
const SHORTEST_INITIALIZER = 4;

/** Every text within a value that a message could quote. */
function textsIn(value: unknown, depth = 0): string[] {
  if (value === undefined || value === null || typeof value === 'boolean') return [];
  if (typeof value !== 'object') return [String(value)];
  if (value instanceof URL) return [value.href, value.password];
  if (depth === DEEPEST || ArrayBuffer.isView(value)) return [];
  const parts = value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  return parts.flatMap((part) => textsIn(part, depth + 1));
}

function textsOf({ form, cells }: Sheet<Value>, field: Field): string[] {
  const value = cells[field.slot];
  const supplied = (value ? partsOf(value) : []).flatMap((part) => [
    ...textsIn(part.value),
    ...(part.traces ?? []).flatMap(({ quote, item }) => [quote?.quoted ?? '', ...textsIn(item)]),
  ]);
  // An initializer such as 0 is a placeholder, and blanking it would only garble the message.
  return supplied.concat(
    textsIn(valueIn(form.instances, field)).filter(({ length }) => length >= SHORTEST_INITIALIZER),
  );
}

/** `{token:abc}` is one key in YAML, and what follows the colon may be a secret. */
const withoutValue = (key: string): string => key.replace(/(?<=[:=]).+/s, MASK);

/** The secrets of one bind. Every problem, warning and message of that bind passes here before it is shown. */
export class Secrets {
  private readonly words: SecretWords;
  /** By their full names. */
  private readonly fields: ReadonlySet<string>;
  private blanking: Blanking | undefined;

  constructor(
    private readonly line: Line,
    private readonly sheets: readonly Sheet<Value>[],
  ) {
    this.words = new SecretWords(line);
    this.fields = new Set(sheets.flatMap((sheet) => secretsIn(sheet).map((field) => nameIn(sheet.form, field))));
  }

  /** For prose that the program's own code wrote, such as a constraint's message. */
  inText(text: string): string {
    return (this.blanking ??= this.newBlanking()).blank(text);
  }

  inFinding(finding: Finding): Finding {
    const isSecret = finding.field !== undefined && this.fields.has(finding.field);
    const facts = this.inFacts(finding.facts, isSecret);
    const safe = { ...finding, facts } as Finding;
    if (safe.code === 'unknown-key') {
      const key = withoutValue(String(safe.facts.key));
      return { ...safe, facts: { key }, source: { ...safe.source!, name: key } };
    }
    if (safe.code !== 'invalid-value' && safe.code !== 'constraint-failed') return safe;
    const isHidden = isSecret || safe.facts.value !== (finding.facts as { value?: Quote }).value?.quoted;
    if (safe.facts.value === MASK && isHidden) safe.facts.value = undefined;
    // A converter may quote any part of its text, so only our own reasons are safe.
    if (isHidden && safe.code === 'invalid-value' && !(safe.facts.reason instanceof Phrase))
      safe.facts.reason = undefined;
    return isSecret ? { ...safe, near: undefined } : safe;
  }

  inWarning({ id, facts }: Phrase): Phrase {
    return new Phrase(id, facts && this.inFacts(facts, false));
  }

  /** Whether a field's value may not be shown, being a secret or made of a word that may be one. */
  hidesValue(sheet: Sheet<Value>, field: Field): boolean {
    const supply = sheet.cells[field.slot]?.supply;
    if (isSecretIn(sheet, field)) return true;
    if (supply?.kind !== 'occurrences') return false;
    return supply.occurrences.some((occurrence) => {
      return occurrence.texts.some((quoted, at) => this.shown({ quoted, at: occurrence.placeOf(at) }) !== quoted);
    });
  }

  /** As much of a quote as may be shown. */
  shown({ quoted, at = [], isStray }: Quote): string {
    for (const position of [at].flat()) {
      const length = this.words.shownLength(position, isStray);
      if (length === undefined) continue;
      const start = this.line.words[position]?.slice(0, length) ?? '';
      if (start !== '' && start.includes(quoted)) continue;
      return quoted === '' ? quoted : (quoted.startsWith(start) ? start : '') + MASK;
    }
    return quoted;
  }

  private inFacts(facts: object, isSecret: boolean): object {
    const safe = (fact: unknown, key: string): unknown => {
      if (isQuote(fact)) return (fact.lead ?? '') + (isSecret ? MASK : this.shown(fact));
      if (Array.isArray(fact)) {
        // What follows a hidden word may be more of it.
        const all = fact.map((item) => safe(item, key));
        const first = fact.findIndex((item, at) => isQuote(item) && all[at] !== item.quoted);
        return all.map((item, at) => (first >= 0 && at > first ? MASK : item));
      }
      return typeof fact === 'string' && (key === 'reason' || key === 'message') ? this.inText(fact) : fact;
    };
    return Object.fromEntries(Object.entries(facts).map(([key, fact]) => [key, safe(fact, key)]));
  }

  private newBlanking(): Blanking {
    const { sheets, line } = this;
    const texts = sheets.flatMap((sheet) => secretsIn(sheet).flatMap((field) => textsOf(sheet, field)));
    const variables = sheets.flatMap(({ form }) => form.model.fields.flatMap((field) => variablesIn(form, field)));
    const spellings = line.node.chain.flatMap(({ table }) => [...table.uses.keys()]);
    const names = new Set([...variables, ...variables.map(fileVariableFor), ...spellings]);
    return new Blanking(new Set(texts.concat(this.words.texts())), names);
  }
}
