import type { Field } from '../model/model';
import { argumentNameOf } from '../model/fields/names';
import { RANK, type Origin } from '../model/origin';
import type { Use } from '../model/commands/spellings';

/** One use of an option with its texts, or one positional word. */
export class Occurrence implements Origin {
  constructor(
    private readonly words: readonly string[],
    /** Its place in its segment. */
    readonly row: number,
    /** A positional word has none until the words are shared out, and a surplus one never does. */
    public field: Field | undefined,
    readonly use: Use | undefined,
    /** The text in its own word: an option's attached value, or the positional word itself. */
    readonly attached: string | undefined,
    readonly position: number,
    /** How many of the words after its own it took. */
    readonly taken: number,
    /** Whether a problem with it has been reported, so that its field is neither filled nor called missing. */
    public isFaulty: boolean,
  ) {}

  /** Its text, if it has exactly one. */
  get onlyText(): string | undefined {
    if (this.attached !== undefined) return this.taken === 0 ? this.attached : undefined;
    return this.taken === 1 ? this.words[this.position + 1] : undefined;
  }

  get texts(): string[] {
    const following = this.words.slice(this.position + 1, this.end);
    return this.attached === undefined ? following : [this.attached].concat(following);
  }

  /** The place of the word after the last that it took. */
  get end(): number {
    return this.position + 1 + this.taken;
  }

  get subject(): string {
    return this.use ? this.use.typed : `<${argumentNameOf(this.field!)}>`;
  }

  get isBare(): boolean {
    return this.attached === undefined && this.taken === 0;
  }

  /** The place of the word that holds one of its `texts`. */
  placeOf(text: number): number {
    return this.position + text + (this.attached === undefined ? 1 : 0);
  }

  get rank(): number {
    return RANK.line;
  }
}
