import { boundsOf } from '../model/fields/arity';
import type { CommandNode } from '../model/commands/command-node';
import type { Instances } from '../model/instances';
import type { Field, Types } from '../model/model';
import type { Origin } from '../model/origin';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { gather } from '../sources/gather';
import type { Item, Taker } from '../sources/taker';
import type { Attempt } from './attempt';
import type { Filling } from './filling';
import type { Trace } from './supply';

/** Lets variables, files and answers into a filling. Unlike occurrences, each gives a field its whole value. */
export class SourceTaker implements Taker {
  readonly node: CommandNode;
  readonly instances: Instances;
  readonly types: Types;

  constructor(private readonly filling: Filling) {
    this.node = filling.node;
    this.instances = filling.instances;
    this.types = filling.types;
  }

  has(field: Field): boolean {
    return this.filling.has(field);
  }

  take(field: Field, origin: Origin, items: readonly Item[]): void {
    const { filling } = this;
    const type = this.types.of[field.slot]!;
    const supply = filling.supplyFor(field, origin);
    if (items.length > LIMITS.items) return filling.report(supply, pastLimit('items'), origin);
    if (type.shape !== 'single' && field.spec.arity !== undefined) {
      // An option may be repeated, so only a positional has a most.
      const [min, max] = [boundsOf(field.spec.arity).min, field.options.length > 0 ? Infinity : type.max];
      const bounds = { min: String(min), max: max === Infinity ? undefined : String(max) };
      if (items.length < min || items.length > max)
        return this.refuse(field, origin, new Refusal(phrase('expectedItems', bounds)));
    }
    for (const item of items) {
      const own = item.line ? { ...origin, source: { ...origin.source!, line: item.line } } : origin;
      filling.add(supply, type, type.reader, item.text, own, item);
    }
  }

  refuse(field: Field, origin: Origin, refusal?: Refusal): void {
    const supply = this.filling.supplies[field.slot] ?? this.filling.supplyFor(field, origin);
    supply.isBad = true;
    if (refusal) this.filling.reportThrown(supply, refusal, undefined, origin);
  }

  textsOf(field: Field): Trace[] | undefined {
    const supply = this.filling.supplies[field.slot];
    return supply && (supply.isBad ? [] : [...(supply.traces?.values() ?? [])].filter(({ text }) => text !== ''));
  }
}

/** Supplies the fields that the command line left open. */
export function gatherInto(attempt: Attempt): void {
  const gathering = {
    takers: attempt.fillings.map((filling) => new SourceTaker(filling)),
    findings: attempt.findings,
    get directory() {
      return attempt.directory;
    },
    warn: (warning) => void (attempt.warnings ??= []).push(warning),
    missFile: (kind) => void (attempt.missedFiles ??= new Set()).add(kind),
  } satisfies Parameters<typeof gather>[0];
  gather(gathering, attempt.settings);
}
