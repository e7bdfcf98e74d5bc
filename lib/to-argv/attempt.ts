import { settleCommand } from '../matching/choose-command';
import type { Line } from '../matching/line';
import { placeWords } from '../matching/place-words';
import { arrange, mayTakeMore, readTowards, type Draft } from './arrange';
import type { Judge } from './judge';
import type { Held, Part, Survey } from './survey';
import { waysFor, type Style, type Way } from './ways';

/** Words that give every value, or the field for which none were found. */
export type Result =
  { readonly words: readonly string[]; readonly breaches: number } | { readonly stuck: Held | undefined };

/** One search for words. It writes some fields, and then changes the words of those that come out wrong. */
export class Attempt {
  private readonly draft = new Map<Held, Way>();
  private readonly untried = new Map<Held, Way[]>();

  constructor(
    private readonly survey: Survey,
    private readonly judge: Judge,
    private readonly style: Style,
  ) {}

  startingWith(fields: readonly Held[]): Result {
    const { parts } = this.survey;
    // One that has no words is stuck only if it does come out wrong.
    fields.forEach((held) => this.takeNextWay(held));
    for (;;) {
      const words = wordsOf(parts, this.draft);
      if (Array.isArray(words)) {
        const { wrong, breaches } = this.judge.verdictOn(lineOf(words, parts));
        if (wrong.length === 0) return { words, breaches };
        if (wrong.filter((held) => this.takeNextWay(held)).length === 0) return { stuck: wrong[0] };
      } else {
        const written = words.fields.filter((held) => this.draft.has(held));
        const last = written.findLast((held) => this.draft.get(held)!.placed.length > 0 && !held.field.spec.tail);
        if (!last || !this.holdPlacesBefore(last, words))
          return { stuck: written.findLast(mayTakeMore) ?? last ?? written.at(-1) };
      }
    }
  }

  private takeNextWay(held: Held): boolean {
    if (!this.untried.has(held)) {
      // The words after a subcommand's name are the subcommand's, so its parent can get none.
      const hasPlaces = held.form === this.survey.parts.at(-1)!.form;
      const ways = held.isWritable ? waysFor(held, this.style) : [];
      this.untried.set(held, hasPlaces ? ways : ways.filter(({ placed }) => placed.length === 0));
    }
    const way = this.untried.get(held)!.shift();
    if (way) this.draft.set(held, way);
    return !!way;
  }

  /** A positional that kept its initializer may still have to be written, or it would take a later one's word. */
  private holdPlacesBefore({ field: last }: Held, { fields }: Part): boolean {
    const open = fields.slice(0, last.slot).filter((held) => held.field.positional && !this.draft.has(held));
    return open.filter((held) => !held.field.spec.tail && this.takeNextWay(held)).length > 0;
  }
}

/** The whole line, or the first part whose words match in no order. */
function wordsOf(parts: readonly Part[], draft: Draft): string[] | Part {
  const { chain } = parts.at(-1)!.form.node;
  let words: string[] | undefined = [];
  let depth = 0;
  for (const part of parts) {
    const end = chain.indexOf(part.form.node);
    const names = chain.slice(depth + 1, end + 1).map(({ name }) => name);
    words = arrange(part, draft, [...words, ...names], chain[end + 1]);
    if (!words) return part;
    depth = end;
  }
  return words;
}

function lineOf(words: readonly string[], parts: readonly Part[]): Line {
  const forms = parts.map(({ form }) => form);
  const cursor = readTowards(forms.at(-1)!.node, words)!;
  // Only an instance that no bind made can be of a command that has a default subcommand.
  if (!cursor.choices?.default) settleCommand(cursor);
  placeWords(cursor, forms);
  return cursor;
}
