import { Cursor } from '../matching/cursor';
import { placeWordsOf } from '../matching/place-words';
import { readOn } from '../matching/read-on';
import type { CommandNode } from '../model/commands/command-node';
import { TERMINATOR } from '../syntax/syntax';
import type { Written } from './option-words';
import type { Held, Part } from './survey';
import type { Way } from './ways';

/** The fields that are written, each with its words. */
export type Draft = ReadonlyMap<Held, Way>;

/** Reads words that are meant to reach a command, and gives up if they do not. It loads no lazy command. */
export function readTowards(goal: CommandNode, words: readonly string[]): Cursor | undefined {
  const { chain } = goal;
  const cursor = new Cursor(chain[0]!, { words });
  for (let lazy; (lazy = readOn(cursor));) {
    const child = chain.find(({ parent, entry }) => parent === cursor.node && entry === lazy);
    if (!child) return undefined;
    cursor.enter(child, true);
  }
  return cursor.named === goal && cursor.node === goal && !cursor.request && !cursor.wantsHelpCommand
    ? cursor
    : undefined;
}

/** Of two options that imply the same field the later one wins, so the stronger goes last. */
function weakestFirst({ given: one }: Held, { given: other }: Held): number {
  if (!one || !other) return Number(!one) - Number(!other);
  return other.origin.rank - one.origin.rank || (one.origin.row ?? 0) - (other.origin.row ?? 0);
}

export const mayTakeMore = ({ field }: Held): boolean => field.options.some(({ min, max }) => max > min);

/** An option with room for another word must not stand before a subcommand's name, nor with `hyphenValues` before any. */
function* ordersOf(options: readonly Held[]): Generator<readonly Held[]> {
  yield options;
  const open = options.filter(mayTakeMore);
  const closed = open.length > 0 ? options.filter((held) => !mayTakeMore(held)).slice(-1) : [];
  for (const last of [...closed, ...open]) yield [...options.filter((held) => held !== last), last];
}

/**
 * `earlier` followed by the words of one part, in the first order that matches as it was meant. Positionals may have to
 * stand behind `--`, or before an option that would take them. `next` is the subcommand that is to follow.
 */
export function arrange(
  { form: { node, model, types }, fields }: Part,
  draft: Draft,
  earlier: readonly string[],
  next: CommandNode | undefined,
): string[] | undefined {
  const written = fields.filter((held) => draft.has(held));
  const named = model.implications.length > 0 ? written.toSorted(weakestFirst) : written;
  const options = named.filter((held) => draft.get(held)!.named.length > 0);
  const placed = written.flatMap((held) => draft.get(held)!.placed.map((word) => ({ field: held.field, word })));
  const front = placed.filter(({ field }) => !field.spec.tail);
  const back = placed.filter(({ field }) => field.spec.tail);
  const meant = [...front, ...back];

  const matchesAsMeant = (words: readonly string[], occurrences: readonly Written[]): boolean => {
    const cursor = readTowards(next ?? node, next ? [...words, next.name] : words);
    const segment = cursor?.segments.find((one) => one.node === node);
    if (!cursor || !segment) return false;
    placeWordsOf(cursor, segment, types.of);
    const uses = segment.occurrences.filter(({ use }) => use);
    const free = segment.freeWords;
    return (
      cursor.findings.count + cursor.setAside.length === 0 &&
      String(uses.map(({ taken }) => taken + 1)) === String(occurrences.map(({ length }) => length)) &&
      free.length === meant.length &&
      free.every(({ field, attached }, at) => field === meant[at]!.field && attached === meant[at]!.word)
    );
  };

  const places = front.map(({ word }) => word);
  const tail = back.length > 0 ? [TERMINATOR, ...back.map(({ word }) => word)] : [];
  for (const order of ordersOf(options)) {
    const occurrences = order.flatMap((held) => draft.get(held)!.named);
    const names = occurrences.flat();
    const layouts = [
      [names, places, tail],
      [names, TERMINATOR, places],
      [places, names, tail],
    ];
    const words = layouts.map((layout) => [earlier, ...layout].flat()).find((all) => matchesAsMeant(all, occurrences));
    if (words) return words;
  }
  return undefined;
}
