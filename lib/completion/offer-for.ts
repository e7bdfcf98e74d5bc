import { settleCommand } from '../matching/choose-command';
import { Cursor } from '../matching/cursor';
import { placeWordsOf } from '../matching/place-words';
import { readOn } from '../matching/read-on';
import { readWord } from '../matching/read-word';
import { Call } from '../model/call';
import { SHELLS } from '../model/commands/built-ins';
import { loadChild } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Use } from '../model/commands/spellings';
import type { Subcommand } from '../model/commands/subcommands';
import type { Steps } from '../model/steps';
import { defaultsOf } from '../model/types/defaults-of';
import { isNegativeNumber, prefixOf } from '../syntax/word-shapes';
import { commandCandidates, optionCandidates } from './name-offers';
import { combined, NOTHING, type Offer } from './offer';
import { valueOffer } from './value-offer';

/** Stands in for the word being typed, so that the matcher itself shows where a plain word would go. */
const PROBE = '\0';

function* read(root: CommandNode, words: readonly string[], loaded: Map<Subcommand, CommandNode>): Steps<Cursor> {
  const cursor = new Cursor(root, { words });
  for (let lazy; (lazy = readOn(cursor));) {
    if (!loaded.has(lazy)) loaded.set(lazy, yield* loadChild(cursor.node, lazy));
    cursor.enter(loaded.get(lazy)!, true);
  }
  return cursor;
}

function* optionValueOffer(call: Call, node: CommandNode, { option }: Use, typed: string, lead = ''): Steps<Offer> {
  if (option.field) {
    const field = node.model.fieldsByName.get(option.field.name);
    return field ? yield* valueOffer(call, field, defaultsOf(node.model).types.of[field.slot]!, typed, lead) : NOTHING;
  }
  const shells = option.role === 'completion' ? SHELLS.filter((shell) => shell.startsWith(typed)) : [];
  return { candidates: shells.map((shell) => ({ value: lead + shell })), lead };
}

/** The option that would take the probe as a value, and whether it could do without. */
function takerOf({ segment, request }: Cursor): { use: Use; isSated: boolean } | undefined {
  const last = segment.occurrences.at(-1);
  if (request?.topic === 'completion' && request.text === PROBE) return { use: request.use, isSated: false };
  return last?.use && last.texts.at(-1) === PROBE
    ? { use: last.use, isSated: last.texts.length > last.use.option.min }
    : undefined;
}

/** More words may follow, so the probe may belong to the positional that it would fill now, or to an earlier one. */
function* positionalOffers(call: Call, probed: Cursor, typed: string): Steps<Offer[]> {
  const { segment } = probed;
  if (segment.occurrences.at(-1)?.attached !== PROBE) return [];
  const types = defaultsOf(segment.node.model).types.of;
  const fields = [types.map((type) => ({ ...type, isRequired: false, min: 0 })), types].map((assumed) => {
    for (const word of segment.freeWords) word.field = undefined;
    placeWordsOf(probed, segment, assumed);
    return segment.occurrences.at(-1)!.field;
  });
  const offers = [];
  for (const field of new Set(fields)) {
    if (field && !field.spec.hidden) offers.push(yield* valueOffer(call, field, types[field.slot]!, typed));
  }
  return offers;
}

function* optionWordOffer(call: Call, matcher: Cursor, typed: string): Steps<Offer> {
  // The options of a default subcommand may stand here too.
  const own = optionCandidates(matcher.segment, typed);
  settleCommand(matcher);
  const { candidates } = combined([{ candidates: [...own, ...optionCandidates(matcher.segment, typed)], lead: '' }]);
  if (candidates.length > 0) return { candidates, lead: '' };
  for (const { node } of matcher.segments.filter(({ node }) => node.chain.includes(matcher.named)).reverse()) {
    const reading = readWord(node.table, typed);
    if (reading.kind !== 'cluster' || reading.attached === undefined) continue;
    const lead = typed.slice(0, typed.length - reading.attached.length);
    return yield* optionValueOffer(call, node, reading.uses.at(-1)!, reading.attached, lead);
  }
  return NOTHING;
}

/** What may stand in place of the last word. It constructs no command with `create`, and runs none of its methods. */
export function* offerFor({ root, settings }: Call, words: readonly string[]): Steps<Offer> {
  const [earlier, typed = ''] = [words.slice(0, -1), words.at(-1)];
  const call = new Call(root.target, earlier, settings, {});
  const loaded = new Map<Subcommand, CommandNode>();
  const matcher = yield* read(root, earlier, loaded);
  if (matcher.isLost) return NOTHING;
  const { node, choices, optionsEnded } = matcher;
  if (root.syntax.responseFiles && !optionsEnded && /^@(?!@)/.test(typed))
    return { candidates: [], paths: 'files', lead: '@' };

  const probed = yield* read(root, [...earlier, PROBE], loaded);
  const taker = takerOf(probed);
  const startsOption =
    !optionsEnded &&
    prefixOf(typed, node.syntax) !== undefined &&
    !(isNegativeNumber(typed) && !node.table.find(typed));
  if (taker && !(startsOption && taker.isSated)) return yield* optionValueOffer(call, node, taker.use, typed);
  if (startsOption) return yield* optionWordOffer(call, matcher, typed);

  const commands = choices && !optionsEnded ? commandCandidates(node, choices, typed) : [];
  const positionals = yield* positionalOffers(call, probed, typed);
  const offer = combined([{ candidates: commands, lead: '' }, ...positionals]);
  // Options come unasked only where no other word may stand. Some, such as `+x` or `add`, have no prefix to ask by.
  if (optionsEnded || (typed === '' && (choices || positionals.length > 0))) return offer;
  return combined([offer, yield* optionWordOffer(call, matcher, typed)]);
}
