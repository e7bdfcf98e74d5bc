import { Cursor } from '../matching/cursor';
import { placeWordsOf } from '../matching/place-words';
import { readOn } from '../matching/read-on';
import type { CommandNode } from '../model/commands/command-node';
import type { Field, Types } from '../model/model';
import { TERMINATOR } from '../syntax/syntax';
import type { Written } from './option-words';

/** The words of one instance, before their order is settled. */
export interface Draft {
  readonly node: CommandNode;
  readonly types: Types;
  /** The occurrences of each field. */
  readonly options: readonly (readonly Written[])[];
  readonly places: ReadonlyMap<Field, readonly string[]>;
}

/** Whether the real matcher, given these words, reaches the command and puts each word where it was meant. */
function matchesAs(
  { node, types, options, places }: Draft,
  words: readonly string[],
  next: CommandNode | undefined,
): boolean {
  const goal = next ?? node;
  const { chain } = goal;
  const matcher = new Cursor(chain[0]!, { words: next ? [...words, next.name] : words });
  for (let lazy; (lazy = readOn(matcher));) {
    const child = chain.find(({ entry }) => entry === lazy);
    if (!child) return false;
    matcher.enter(child, true);
  }
  const segment = matcher.segments.find((one) => one.node === node);
  if (matcher.node !== goal || !segment || matcher.request) return false;
  placeWordsOf(matcher, segment, types.of);
  const taken = segment.occurrences.filter(({ use }) => use).map(({ end, position }) => end - position);
  const placed = segment.occurrences.filter(({ use }) => !use).map(({ field, attached }) => [field?.name, attached]);
  const meant = [...places].flatMap(([field, texts]) => texts.map((text) => [field.name, text]));
  return (
    matcher.findings.count === 0 &&
    String(taken) === String(options.flat().map(({ length }) => length)) &&
    JSON.stringify(placed) === JSON.stringify(meant)
  );
}

/**
 * `earlier` followed by the draft's words, in the first order that matches as it was meant. Positionals may have to
 * stand behind `--`, or before an option that would take them.
 */
export function arrange(draft: Draft, earlier: readonly string[], next: CommandNode | undefined): string[] | undefined {
  const entries = [...draft.places];
  const places = entries.filter(([field]) => !field.spec.tail).flatMap(([, texts]) => texts);
  const tail = entries.filter(([field]) => field.spec.tail).flatMap(([, texts]) => [TERMINATOR, ...texts]);
  // An option that would take the next word too must not be last, where that word is a subcommand's name.
  const lastOnes = next ? draft.options.map((_, at) => at).reverse() : [draft.options.length - 1];
  for (const last of lastOnes.length > 0 ? lastOnes : [-1]) {
    const options = [...draft.options.filter((_, at) => at !== last), ...draft.options.slice(last, last + 1)];
    const named = options.flat(2);
    const orders = [
      [...named, ...places, ...tail],
      [...named, TERMINATOR, ...places],
      [...places, ...named, ...tail],
    ];
    const words = orders
      .map((order) => [...earlier, ...order])
      .find((all) => matchesAs({ ...draft, options }, all, next));
    if (words) return words;
  }
  return undefined;
}
