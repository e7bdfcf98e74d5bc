import { Pending, type ConverterContext, type Reader } from '../converters/converter';
import { invalidValue } from '../converters/invalid-value';
import { keyOfPair } from '../converters/pair';
import type { Segment } from '../matching/occurrence';
import { boundsOf } from '../model/arity';
import type { CommandNode } from '../model/command-node';
import { instancesOf, type Instances } from '../model/instances';
import type { Field, FieldType, Types } from '../model/model';
import type { Origin } from '../model/origin';
import { typesOf } from '../model/types-of';
import { DefinitionError } from '../problems/definition-error';
import { pastLimit, type Finding, type Findings } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import type { Item, Taker } from '../sources/taker';
import { Supply, type Trace } from './supply';

/** What a filling needs from the bind that it is part of. */
export interface FillingContext extends ConverterContext {
  readonly findings: Findings;
  /** Registers a value that an async schema has yet to give. Throws in a call that cannot wait. */
  waitFor(field: Field, promise: Promise<unknown>): void;
}

/** One command instance, and the converted values on their way into it. */
export class Filling implements Taker {
  readonly node: CommandNode;
  readonly instances: Instances;
  readonly types: Types;
  /** By each field's slot. */
  readonly supplies: (Supply | undefined)[];
  /** One for each call of a method, in order. */
  calls: Supply[] | undefined = undefined;

  constructor(
    readonly context: FillingContext,
    readonly segment: Segment,
    readonly instance: object,
  ) {
    const { model } = (this.node = segment.node);
    this.instances = instancesOf(model, instance);
    this.types = typesOf(model, this.instances);
    this.supplies = new Array(model.fields.length);
  }

  has(field: Field): boolean {
    return this.supplies[field.slot] !== undefined;
  }

  /** The supply that a field's next value goes into. Occurrences add up, but each call of a method starts afresh. */
  supplyFor(field: Field, origin: Origin): Supply {
    let supply = this.supplies[field.slot];
    if (supply && !field.isMethod) {
      supply.origin = origin;
      return supply;
    }
    this.supplies[field.slot] = supply = new Supply(field, origin);
    if (field.isMethod) (this.calls ??= []).push(supply);
    const { shape } = this.types.of[field.slot]!;
    if (shape !== 'single') supply.value = shape === 'list' ? [] : new Map();
    return supply;
  }

  /** Everything that was supplied to a field: one supply, or for a method one for each call. */
  suppliesOf(field: Field): Supply[] {
    if (field.isMethod) return this.calls?.filter((call) => call.field === field) ?? [];
    const supply = this.supplies[field.slot];
    return supply ? [supply] : [];
  }

  /** Makes a field unsupplied again, and takes back its problems. */
  forget(field: Field): void {
    for (const { origin } of this.suppliesOf(field)) {
      this.context.findings.withdraw(
        (finding) => finding.field === field.name && finding.source?.name === origin.source?.name,
      );
    }
    this.supplies[field.slot] = undefined;
    this.calls = this.calls?.filter((call) => call.field !== field);
  }

  report(supply: Supply, finding: Finding, { position, source }: Origin): void {
    supply.isBad = true;
    this.context.findings.add({ ...finding, field: supply.field.name, position, source });
  }

  reportThrown(supply: Supply, thrown: unknown, text: string | undefined, origin: Origin): void {
    if (thrown instanceof DefinitionError) throw thrown;
    this.report(supply, invalidValue(thrown, text, origin.subject, supply.field.spec.secret), origin);
  }

  /** Converts one text, and makes it the value, or adds it to the list or map. */
  add(supply: Supply, type: FieldType, reader: Reader, text: string, origin: Origin, item?: Item): void {
    const { shape } = type;
    let place: number | string = 0;
    let value;
    try {
      if (shape === 'map') place = item?.key ?? keyOfPair(text);
      const own = shape === 'map' && item?.key === undefined ? text.slice((place as string).length + 1) : text;
      const context = origin.directory === undefined ? this.context : (origin as ConverterContext);
      value = item?.parsed ? reader.adopt!(item.parsed()) : reader.parse(own, context);
    } catch (thrown) {
      return this.reportThrown(supply, thrown, item?.parsed && text === '' ? undefined : text, origin);
    }
    if (shape === 'single') supply.value = value;
    else if (shape === 'list') place = (supply.value as unknown[]).push(value) - 1;
    else (supply.value as Map<unknown, unknown>).set(place, value);
    if (type.keepsItems) (supply.traces ??= new Map()).set(place, { text, origin });
    if (reader.kind !== 'string' && value instanceof Pending) this.await(supply, place, value, { text, origin });
  }

  take(field: Field, origin: Origin, items: readonly Item[]): void {
    const type = this.types.of[field.slot]!;
    const supply = this.supplyFor(field, origin);
    if (items.length > LIMITS.items) return this.report(supply, pastLimit('items'), origin);
    const { arity } = field.spec;
    if (arity !== undefined && type.shape !== 'single') {
      // An option may be repeated, so only a positional has a most.
      const [min, max] = [boundsOf(arity)[0], field.options.length > 0 ? Infinity : type.max];
      const bounds = { min: String(min), max: max === Infinity ? undefined : String(max) };
      if (items.length < min || items.length > max)
        return this.refuse(field, origin, new Refusal(phrase('expectedItems', bounds)));
    }
    for (const item of items) this.add(supply, type, type.reader, item.text, item.origin ?? origin, item);
  }

  refuse(field: Field, origin: Origin, refusal?: Refusal): void {
    const supply = this.supplies[field.slot] ?? this.supplyFor(field, origin);
    supply.isBad = true;
    if (refusal) this.reportThrown(supply, refusal, undefined, origin);
  }

  textsOf(field: Field): Trace[] | undefined {
    const supply = this.supplies[field.slot];
    return supply && (supply.isBad ? [] : [...(supply.traces?.values() ?? [])].filter(({ text }) => text !== ''));
  }

  private await(supply: Supply, place: number | string, pending: Pending, { text, origin }: Trace): void {
    const settle = (value: unknown): void => {
      const all = supply.value;
      // A later occurrence may have taken its place in the meantime.
      if (all === pending) supply.value = value;
      else if (Array.isArray(all) && all[place as number] === pending) all[place as number] = value;
      else if (all instanceof Map && all.get(place) === pending) all.set(place, value);
    };
    const settled = pending.promise.then(settle, (thrown) => this.reportThrown(supply, thrown, text, origin));
    this.context.waitFor(supply.field, settled);
  }
}
