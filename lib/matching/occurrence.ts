import type { CommandNode } from '../model/command-node';
import type { Field } from '../model/model';
import { argumentNameOf } from '../model/names';
import type { Origin } from '../model/origin';
import type { Use } from '../model/spellings';

export const NO_TEXTS: readonly string[] = Object.freeze([]);

/** One use of an option with its texts, or one positional word. */
export class Occurrence implements Origin {
  /** Set when a problem with it has been reported, so that its field is neither filled nor called missing. */
  isFaulty = false;

  constructor(
    /** A positional word has none until the words are shared out, and a surplus one never does. */
    public field: Field | undefined,
    readonly use: Use | undefined,
    readonly position: number,
    readonly texts: readonly string[],
  ) {}

  get subject(): string {
    return this.use ? this.use.typed : `<${argumentNameOf(this.field!)}>`;
  }

  get rank(): number {
    return 0;
  }

  /** The place of the word after the last that it took. */
  get end(): number {
    return this.position + 1 + this.texts.length - (this.use && this.use.attached === undefined ? 0 : 1);
  }
}

/** The part of a command line that fills one instance: a command, and the subcommands that extend it. */
export class Segment {
  /** In the order of the command line. */
  readonly occurrences: Occurrence[] = [];
  readonly freeWords: Occurrence[] = [];

  constructor(public node: CommandNode) {}
}
