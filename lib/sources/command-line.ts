import type { Line } from '../matching/line';
import type { Occurrence } from '../matching/occurrence';
import type { Segment } from '../matching/segment';
import type { Form } from '../model/form';
import type { Field } from '../model/model';
import type { Supplier, Supply } from './supply';

/** The command line as a source. Each of its segments supplies one form. */
export class CommandLine implements Supplier {
  /** By each segment's place, and then by each field's slot. */
  private readonly supplies: (Supply | undefined)[][];

  constructor(
    line: Line,
    private readonly forms: readonly Form[],
  ) {
    this.supplies = line.segments.map((segment) => this.suppliesIn(segment));
  }

  /** What it has for each field of a form, by their slots. */
  suppliesFor(form: Form): readonly (Supply | undefined)[] {
    return this.supplies[this.forms.indexOf(form)]!;
  }

  supplyFor(form: Form, { slot }: Field): Supply | undefined {
    return this.suppliesFor(form)[slot];
  }

  private suppliesIn({ node, occurrences }: Segment): (Supply | undefined)[] {
    type Growing = Supply & { origin: Occurrence; occurrences: Occurrence[] };
    const supplies = new Array<Growing | undefined>(node.model.fields.length);
    occurrences.forEach((origin) => {
      if (!origin.field) return;
      const supply = supplies[origin.field.slot];
      if (supply) supply.occurrences.push((supply.origin = origin));
      else supplies[origin.field.slot] = { kind: 'occurrences', supplier: this, origin, occurrences: [origin] };
    });
    return supplies;
  }
}
