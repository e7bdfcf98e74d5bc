import { Pending, type ConverterContext, type Reader } from '../converters/converter';
import { invalidValue } from '../converters/invalid-value';
import { splitPair } from '../converters/pair';
import { nameIn, typeIn, type Form } from '../model/form';
import type { Field, FieldType } from '../model/model';
import { placed, type Origin } from '../model/origin';
import type { Delay } from '../model/steps';
import { Findings, type Finding } from '../problems/finding';
import type { Quote } from '../problems/quote';
import type { Item, Supply } from '../sources/supply';
import { copyOf, type Trace, type Value } from './value';

/** What the conversions of one bind share. */
export interface Workshop {
  readonly context: ConverterContext;
  /** What async schemas have yet to give. */
  readonly waits: { promise: Promise<unknown>; delay: Delay }[];
}

type Lists = Map<string, unknown[]>;

/** A config file's list or mapping has no text to show. */
function quoteOf(text: string, at: Quote['at'], item: Item | undefined): Quote | undefined {
  return item?.parsed && text === '' ? undefined : { quoted: text, at };
}

/** A value while its items are read into it. */
export class Conversion implements Value {
  readonly type: FieldType;
  readonly isSecret: boolean;
  origin: Origin;
  value: unknown = undefined;
  kind: Value['kind'] = 'read';
  isBad = false;
  traces: { -readonly [Key in keyof Trace]: Trace[Key] }[] | undefined = undefined;
  findings: Findings | undefined = undefined;
  calls: Conversion[] | undefined = undefined;

  constructor(
    readonly form: Form,
    readonly field: Field,
    readonly supply: Supply,
    private readonly workshop: Workshop,
  ) {
    this.type = typeIn(form, field);
    this.isSecret = !!(supply.hasSecret || field.spec.secret);
    this.origin = supply.origin;
    // Most values are single and untraced, and so start as they should.
    if (this.type.shape !== 'single' || this.type.keepsTraces || this.isSecret) this.clear();
  }

  /** Starts afresh. */
  clear(): void {
    const { shape, keepsTraces } = this.type;
    this.value = shape === 'single' ? undefined : shape === 'list' ? [] : new Map();
    this.traces = keepsTraces || this.isSecret ? [] : undefined;
  }

  /** Converts one text, and makes it the value, or adds it to the list or map. `at` is the place of its word. */
  read(text: string, origin: Origin, at?: Quote['at'], item?: Item, reader: Reader = this.type.reader): void {
    const { pairing } = this.type;
    const context = origin.directory === undefined ? this.workshop.context : (origin as ConverterContext);
    let key = item?.key;
    let value;
    try {
      let own: string | undefined = text;
      if (pairing && key === undefined) ({ key, text: own } = splitPair(text, pairing));
      if (item?.parsed) value = reader.adopt ? reader.adopt(item.parsed()) : item.parsed();
      else value = own === undefined ? pairing!.implicit : reader.parse(own, context);
    } catch (thrown) {
      const quote = quoteOf(text, at, item);
      this.trace({ quote, origin, key, item: undefined, isBad: true });
      return this.refuse(thrown, quote, origin);
    }
    this.put(key, value);
    if (this.traces) this.trace({ quote: quoteOf(text, at, item), origin, key, item: value, isBad: false });
    if (typeof value === 'object' && value instanceof Pending) this.await(value, key, quoteOf(text, at, item), origin);
  }

  /** Adds a value that the class states. In a list or map it may stand for several items. */
  addConstant(constant: unknown, origin: Origin): void {
    const { shape, pairing } = this.type;
    const add = (item: unknown, key?: string): void => {
      this.put(key, item);
      this.trace({ quote: undefined, origin, key, item, isBad: false });
    };
    if (shape === 'single') return add(copyOf(constant));
    if (!pairing) return (constant instanceof Set ? [...constant] : [constant].flat()).forEach((item) => add(item));
    for (const [key, held] of constant as Map<string, unknown>)
      (pairing.holdsLists ? [held].flat() : [held]).forEach((item) => add(item, key));
  }

  /** The list of a key in a map of lists, which is made if there is none. */
  listOf(key: string): unknown[] {
    const lists = this.value as Lists;
    if (!lists.has(key)) lists.set(key, []);
    return lists.get(key)!;
  }

  refuse(thrown: unknown, quote: Quote | undefined, origin: Origin): void {
    this.report(invalidValue(thrown, quote, origin.subject), origin);
  }

  report(finding: Finding, origin: Origin): void {
    this.isBad = true;
    // A mistake in a file that the value named has a place of its own.
    const source = finding.source?.file ? finding.source : origin.source;
    (this.findings ??= new Findings()).add({ ...placed(finding, nameIn(this.form, this.field), origin), source });
  }

  private put(key: string | undefined, item: unknown): void {
    const { shape, pairing } = this.type;
    if (shape === 'single') this.value = item;
    else if (!pairing) (this.value as unknown[]).push(item);
    else if (pairing.holdsLists) this.listOf(key!).push(item);
    else (this.value as Map<string, unknown>).set(key!, item);
  }

  private trace(trace: Trace): void {
    if (this.traces && this.type.shape === 'single') this.traces = [trace];
    else this.traces?.push(trace);
  }

  /** Lets an async schema's value take the place that was just filled, unless a later occurrence has taken it. */
  private await(pending: Pending, key: string | undefined, quote: Quote | undefined, origin: Origin): void {
    const { value: all, type, field } = this;
    const trace = this.traces!.at(-1)!;
    const list = type.pairing?.holdsLists ? this.listOf(key!) : type.shape === 'list' ? (all as unknown[]) : undefined;
    const index = (list?.length ?? 0) - 1;
    const settle = (item: unknown): void => {
      trace.item = item;
      if (list) list[index] = item;
      else if (type.pairing ? (all as Map<string, unknown>).get(key!) === pending : this.value === pending)
        this.put(key, item);
    };
    const refuse = (thrown: unknown): void => {
      trace.isBad = true;
      this.refuse(thrown, quote, origin);
    };
    const delay = { target: field.holder.target, member: field.member, fault: 'has an async schema' };
    this.workshop.waits.push({ promise: pending.promise.then(settle, refuse), delay });
  }
}
