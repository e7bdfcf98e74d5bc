import type { Event, MappingEvent, ScalarEvent, SequenceEvent } from 'js-yaml';
import { EVENT_ID, getScalarValue, parseEvents, SCALAR_STYLE, YAMLException } from 'js-yaml';
import type { Halt } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { lineCounter } from '../syntax/lines';
import type { DocumentGuard, Entry, List, Mapping, Scalar, Value } from './document';
import { indentClosingBrackets } from './yaml-brackets';

const NULL = /^(?:|~|null|Null|NULL)$/;
const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
const NUMBER =
  /^(?:[-+]?(?:\.\d+|\d+(?:\.\d*)?)(?:[eE][-+]?\d+)?|0o[0-7]+|0x[\da-fA-F]+|[-+]?\.(?:inf|Inf|INF)|\.(?:nan|NaN|NAN))$/;
const TEXT_TAGS = ['!', '!!str'];
const KNOWN_TAGS = ['', ...TEXT_TAGS, '!!int', '!!float', '!!bool', '!!null', '!!timestamp', '!!map', '!!seq'];

/** By YAML 1.2's core schema. */
function kindOfPlain(text: string): Scalar['kind'] {
  if (NULL.test(text)) return 'null';
  if (BOOLEAN.test(text)) return 'boolean';
  return NUMBER.test(text) ? 'number' : 'string';
}

interface Anchored {
  readonly value: Value;
  /** How many values, and how many levels, an alias of it stands for. */
  readonly size: number;
  readonly height: number;
}

/** Builds a document from the parser's flat list of events. */
class Builder {
  private readonly anchors = new Map<string, Anchored>();
  private readonly lineAt: (offset: number) => number;
  private line = 1;
  private size = 0;
  private aliased = 0;
  private deepest = 0;

  /** The events are held last first and popped, so that memory is freed as the document grows. */
  constructor(
    private readonly text: string,
    private readonly events: Event[],
    private readonly guard: DocumentGuard,
  ) {
    this.lineAt = lineCounter(text);
  }

  document(): Value | undefined {
    let found: Value | undefined;
    while (this.events.pop()) {
      const value = this.endsHere() ? undefined : this.value(0);
      if (value) this.events.pop();
      if (!value || value.kind === 'null') continue;
      if (found) throw this.invalid('severalDocuments', value.line);
      found = value;
    }
    return found;
  }

  private invalid(
    reason: 'severalDocuments' | 'unknownAlias' | 'unknownTag' | 'emptyAnchor' | 'badMerge' | 'badKey',
    line = this.line,
  ): Halt {
    return this.guard.invalid(reason, line);
  }

  private endsHere(): boolean {
    return this.events.at(-1)!.type === EVENT_ID.POP && !!this.events.pop();
  }

  private moveTo(offset: number): void {
    if (offset >= 0) this.line = this.lineAt(offset);
  }

  private value(depth: number): Value {
    const event = this.events.pop() as Exclude<Event, { type: typeof EVENT_ID.POP | typeof EVENT_ID.DOCUMENT }>;
    const anchor = event.anchorStart < 0 ? undefined : this.text.slice(event.anchorStart, event.anchorEnd);
    this.moveTo(
      event.type === EVENT_ID.ALIAS
        ? event.anchorStart
        : event.type === EVENT_ID.SCALAR
          ? event.valueStart
          : event.start,
    );
    if (event.type === EVENT_ID.ALIAS) return this.alias(anchor!, depth);
    if (anchor === undefined) return this.content(event, depth);

    const [sizeBefore, deepestBefore] = [this.size, this.deepest];
    this.deepest = depth;
    const value = this.content(event, depth);
    // `password: &x9z` would otherwise be unset without a word.
    if (value.kind === 'null' && value.text === '') throw this.invalid('emptyAnchor');
    this.anchors.set(anchor, { value, size: this.size - sizeBefore, height: this.deepest - depth });
    this.deepest = Math.max(this.deepest, deepestBefore);
    return value;
  }

  private alias(name: string, depth: number): Value {
    const anchored = this.anchors.get(name);
    if (!anchored) throw this.invalid('unknownAlias');
    this.size += anchored.size;
    if ((this.aliased += anchored.size) > LIMITS.aliasedValues) throw this.guard.exceed('aliasedValues', this.line);
    this.reach(depth + anchored.height);
    return anchored.value;
  }

  private reach(depth: number): void {
    this.guard.enter(depth, this.line);
    this.deepest = Math.max(this.deepest, depth);
  }

  private content(event: ScalarEvent | SequenceEvent | MappingEvent, depth: number): Value {
    const tag = event.tagStart < 0 ? '' : this.text.slice(event.tagStart, event.tagEnd);
    if (!KNOWN_TAGS.includes(tag)) throw this.invalid('unknownTag');
    this.size++;
    if (event.type === EVENT_ID.SCALAR) {
      const text = getScalarValue(this.text, event);
      const isText = tag === '' ? event.style !== SCALAR_STYLE.PLAIN : TEXT_TAGS.includes(tag);
      return { kind: isText ? 'string' : kindOfPlain(text), text, line: this.line };
    }
    this.reach(depth + 1);
    return event.type === EVENT_ID.SEQUENCE ? this.list(depth + 1) : this.mapping(depth + 1);
  }

  private list(depth: number): List {
    const list: List = { kind: 'list', items: [], line: this.line };
    while (!this.endsHere()) list.items.push(this.value(depth));
    return list;
  }

  private mapping(depth: number): Mapping {
    const mapping: Mapping = { kind: 'mapping', entries: [], line: this.line };
    const merged: Entry[][] = [];
    while (!this.endsHere()) {
      const isPlain = (this.events.at(-1) as ScalarEvent).style === SCALAR_STYLE.PLAIN;
      const key = this.value(depth);
      const { line } = this;
      if (key.kind === 'list' || key.kind === 'mapping') throw this.invalid('badKey');
      const value = this.value(depth);
      if (isPlain && key.text === '<<') merged.push(this.entriesToMerge(value, line));
      else mapping.entries.push({ key: key.text, line, value });
    }
    this.guard.refuseRepeats(mapping);
    if (merged.length > 0) merge(mapping, merged.flat());
    return mapping;
  }

  private entriesToMerge(value: Value, line: number): Entry[] {
    return (value.kind === 'list' ? value.items : [value]).flatMap((source) => {
      if (source.kind !== 'mapping') throw this.invalid('badMerge', line);
      return source.entries;
    });
  }
}

/** A key that is written out wins, and then the earliest of the merged mappings. */
function merge({ entries }: Mapping, others: readonly Entry[]): void {
  const keys = new Set(entries.map(({ key }) => key));
  for (const entry of others) {
    if (!keys.has(entry.key)) entries.push({ ...entry, isMerged: true });
    keys.add(entry.key);
  }
}

/** The parser holds every event in memory at once, so they are estimated from the punctuation first. */
function refuseTooMany(text: string, guard: DocumentGuard): void {
  if (text.length < LIMITS.configValues / 2) return;
  const single = text.includes('{') ? '-' : '-,';
  const marks = /^[ \t]*#.*|[,[{]|[-?:](?=\s)|(?<=["'\]}]):/gm;
  for (let found; (found = marks.exec(text));) {
    if (found[0].length > 1 || found[0] === '#') continue;
    guard.count(single.includes(found[0]) ? 1 : 2);
  }
}

function explain(error: YAMLException, guard: DocumentGuard): Halt {
  const text = error.mark?.buffer ?? '';
  const line = error.mark ? lineCounter(text)(Math.min(error.mark.position, text.length - 1)) : undefined;
  if (error.reason.startsWith('nesting exceeded')) return guard.exceed('configDepth', line);
  const around = line ? text.split('\n', line).slice(-2) : [];
  const hasTab = error.reason.startsWith('tab ') || around.some((one) => /^ *\t/.test(one));
  if (hasTab) return guard.invalid('tabIndentation', line);
  // These quote the file, and the text that they quote may be a secret.
  if (/\btag\b/.test(error.reason)) return guard.invalid('unknownTag', line);
  return guard.badSyntax('YAML', error.reason, line);
}

const eventsOf = (text: string): Event[] => parseEvents(text, { maxDepth: 2 * LIMITS.configDepth });
const build = (text: string, guard: DocumentGuard): Value | undefined =>
  new Builder(text, eventsOf(text).reverse(), guard).document();

export function parseYaml(text: string, guard: DocumentGuard): Value | undefined {
  refuseTooMany(text, guard);
  try {
    return build(text, guard);
  } catch (error) {
    if (!(error instanceof YAMLException)) throw error;
    if (error.reason !== 'deficient indentation') throw explain(error, guard);
  }
  try {
    return build(indentClosingBrackets(text, eventsOf), guard);
  } catch (error) {
    throw error instanceof YAMLException ? explain(error, guard) : error;
  }
}
