import type { CommandNode } from '../model/commands/command-node';
import type { Field } from '../model/model';
import type { Use } from '../model/commands/spellings';
import { Occurrence } from './occurrence';

// The cells of a row.
const FIELD = 0;
const USE = 1;
const ATTACHED = 2;
const POSITION = 3;
/** Twice the number of words taken, plus 1 for a faulty occurrence. */
const STATE = 4;
const ROW_SIZE = 5;

/**
 * The part of a command line that fills one instance: a command, and the subcommands that extend it. Its occurrences
 * are rows of one flat array, because an object for each would keep the garbage collector copying on a long line.
 */
export class Segment {
  /** How many rows there are, in the order of the command line. */
  size = 0;
  /** The rows of the words that no option took. */
  readonly freeRows: number[] = [];
  private readonly cells: unknown[];

  constructor(
    public node: CommandNode,
    private readonly words: readonly string[],
  ) {
    this.cells = new Array(words.length * ROW_SIZE);
  }

  get occurrences(): Occurrence[] {
    return Array.from({ length: this.size }, (_, row) => this.at(row));
  }

  get last(): Occurrence | undefined {
    return this.size > 0 ? this.at(this.size - 1) : undefined;
  }

  add(
    field: Field | undefined,
    use: Use | undefined,
    attached: string | undefined,
    position: number,
    taken: number,
    isFaulty: boolean,
  ): void {
    const { cells } = this;
    const start = this.size++ * ROW_SIZE;
    cells[start + FIELD] = field;
    cells[start + USE] = use;
    cells[start + ATTACHED] = attached;
    cells[start + POSITION] = position;
    cells[start + STATE] = taken * 2 + (isFaulty ? 1 : 0);
  }

  at(row: number): Occurrence {
    const cells = this.cells as never[];
    const start = row * ROW_SIZE;
    const state: number = cells[start + STATE]!;
    return new Occurrence(
      this.words,
      row,
      cells[start + FIELD],
      cells[start + USE],
      cells[start + ATTACHED],
      cells[start + POSITION]!,
      state >> 1,
      (state & 1) === 1,
    );
  }

  assign(row: number, field: Field | undefined): void {
    this.cells[row * ROW_SIZE + FIELD] = field;
  }

  /** Goes on as a subclass, whose own fields take the occurrences that stood before its name. */
  inherit(node: CommandNode): void {
    if (this.node.chain.includes(node)) return;
    this.node = node;
    for (let row = 0; row < this.size; row++) {
      const { field } = this.at(row);
      if (field) this.assign(row, node.model.fieldsByName.get(field.name));
    }
  }

  markFaulty(row: number): void {
    (this.cells as number[])[row * ROW_SIZE + STATE]! |= 1;
  }
}
