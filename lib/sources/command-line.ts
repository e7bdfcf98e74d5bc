import type { Line } from '../matching/line';
import type { Segment } from '../matching/segment';
import type { Form } from '../model/form';
import type { Field } from '../model/model';
import type { Supplier, Supply } from './supply';

/** The rows of each field's occurrences, by its slot. */
function rowsByField(segment: Segment): (number[] | undefined)[] {
  const rows = new Array<number[] | undefined>(segment.node.model.fields.length);
  for (let row = 0; row < segment.size; row++) {
    const { field } = segment.at(row);
    if (!field) continue;
    const own = rows[field.slot];
    if (own) own.push(row);
    else rows[field.slot] = [row];
  }
  return rows;
}

/** The command line as a source. Each of its segments supplies one form. */
export class CommandLine implements Supplier {
  private readonly rows: (number[] | undefined)[][];

  constructor(
    private readonly line: Line,
    private readonly forms: readonly Form[],
  ) {
    this.rows = line.segments.map(rowsByField);
  }

  supplyFor(form: Form, { slot }: Field): Supply | undefined {
    const at = this.forms.indexOf(form);
    const rows = this.rows[at]![slot];
    const segment = this.line.segments[at]!;
    return rows && { kind: 'occurrences', supplier: this, origin: segment.at(rows[rows.length - 1]!), segment, rows };
  }
}
