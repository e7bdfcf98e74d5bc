import { Pending, type ConverterContext, type Reader } from '../converters/converter';
import { invalidValue } from '../converters/invalid-value';
import { keyOfPair } from '../converters/pair';
import type { Segment } from '../matching/segment';
import type { CommandNode } from '../model/commands/command-node';
import { instancesOf, type Instances } from '../model/instances';
import type { Field, FieldType, Types } from '../model/model';
import type { Origin } from '../model/origin';
import { inferTypes } from '../model/types/types-of';
import type { Finding } from '../problems/finding';
import type { Item } from '../sources/taker';
import type { Attempt } from './attempt';
import { awaitPending } from './pending';
import { Supply } from './supply';

/** One command instance, and the converted values on their way into it. */
export class Filling {
  readonly node: CommandNode;
  readonly instances: Instances;
  readonly types: Types;
  /** By each field's slot. */
  readonly supplies: (Supply | undefined)[];
  /** One for each call of a method, in order. */
  calls: Supply[] | undefined = undefined;

  constructor(
    readonly attempt: Attempt,
    readonly segment: Segment,
    readonly instance: object,
  ) {
    const { model } = (this.node = segment.node);
    this.instances = instancesOf(model, instance);
    this.types = model.types ??= inferTypes(model, this.instances);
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
    const { shape } = this.types.of[field.slot]!;
    supply = new Supply(field, origin, shape === 'single' ? undefined : shape === 'list' ? [] : new Map());
    if (field.isMethod) (this.calls ??= []).push(supply);
    return (this.supplies[field.slot] = supply);
  }

  /** Everything that was supplied to a field: one supply, or for a method one for each call. */
  suppliesOf(field: Field): Supply[] {
    if (field.isMethod) return this.calls?.filter((call) => call.field === field) ?? [];
    const supply = this.supplies[field.slot];
    return supply ? [supply] : [];
  }

  report(supply: Supply, finding: Finding, { position, source }: Origin): void {
    supply.isBad = true;
    this.attempt.findings.add(Object.assign(finding, { field: supply.field.name, position, source }));
  }

  reportThrown(supply: Supply, thrown: unknown, text: string | undefined, origin: Origin): void {
    this.report(supply, invalidValue(thrown, text, origin.subject, supply.field.spec.secret), origin);
  }

  /** Converts one text, and makes it the value, or adds it to the list or map. */
  add(supply: Supply, type: FieldType, reader: Reader, text: string, origin: Origin, item?: Item): void {
    const { shape } = type;
    let place: number | string = item?.key ?? 0;
    let value;
    try {
      const own = shape === 'map' && place === 0 ? text.slice((place = keyOfPair(text)).length + 1) : text;
      const context = item && origin.directory !== undefined ? (origin as ConverterContext) : this.attempt;
      value = item?.parsed ? reader.adopt!(item.parsed()) : reader.parse(own, context);
    } catch (thrown) {
      return this.reportThrown(supply, thrown, item?.parsed && text === '' ? undefined : text, origin);
    }
    if (shape === 'single') supply.value = value;
    else if (shape === 'list') place = (supply.value as unknown[]).push(value) - 1;
    else (supply.value as Map<unknown, unknown>).set(place, value);
    if (type.keepsItems) (supply.traces ??= new Map()).set(place, { text, origin });
    if (typeof value === 'object' && value instanceof Pending)
      awaitPending(this, supply, place, value, { text, origin });
  }
}
