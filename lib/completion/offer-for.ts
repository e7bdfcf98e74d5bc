import { settleCommand } from '../matching/choose-command';
import type { Cursor } from '../matching/cursor';
import { placeWordsOf } from '../matching/place-words';
import { readWord } from '../matching/read-word';
import { Call } from '../model/call';
import { SHELLS } from '../model/commands/built-ins';
import { defaultsBelow } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { Use } from '../model/commands/spellings';
import type { Steps } from '../model/steps';
import { defaultsOf } from '../model/types/defaults-of';
import { isNegativeNumber, prefixOf } from '../syntax/word-shapes';
import { linesBefore, PROBE } from './lines-before';
import { commandCandidates, optionCandidates } from './name-offers';
import { combined, NOTHING, type Offer } from './offer';
import { valueOffer } from './value-offer';

/** The command so far, and the default subcommands that would take over its instance if no other were named. */
function heirsOf({ node, choices }: Cursor): CommandNode[] {
  const below = choices ? defaultsBelow(node) : [];
  const stranger = below.findIndex(({ extendsParent }) => !extendsParent);
  return [node, ...(stranger < 0 ? below : below.slice(0, stranger))];
}

/** The values of an option as each of the commands declares it. */
function* optionValueOffer(
  call: Call,
  nodes: readonly CommandNode[],
  use: Use,
  typed: string,
  lead = '',
): Steps<Offer> {
  const { option } = use;
  if (use.isNegation || !option.takesAttached) return NOTHING;
  if (!option.field) {
    const shells = option.role === 'completion' ? SHELLS.filter((shell) => shell.startsWith(typed)) : [];
    return { candidates: shells.map((shell) => ({ value: lead + shell })), lead };
  }
  const offers = [];
  const declarers = new Set<unknown>();
  for (const { model } of nodes) {
    const field = model.fieldsByName.get(option.field.name);
    if (!field || declarers.has(field.declarer)) continue;
    declarers.add(field.declarer);
    offers.push(yield* valueOffer(call, field, defaultsOf(model).types.of[field.slot]!, typed, lead));
  }
  return combined(offers, lead);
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
  const readers = heirsOf(matcher);
  // The options of a default subcommand may stand here too.
  const own = optionCandidates(matcher.segment, typed);
  settleCommand(matcher);
  const names = combined([{ candidates: [...own, ...optionCandidates(matcher.segment, typed)], lead: '' }]);
  if (names.candidates.length > 0) return names;
  for (const node of new Set([...readers, matcher.node])) {
    const reading = readWord(node.table, typed);
    if (reading.kind !== 'cluster' || reading.attached === undefined) continue;
    const lead = typed.slice(0, typed.length - reading.attached.length);
    const nodes = readers.includes(node) ? readers : [node];
    return yield* optionValueOffer(call, nodes, reading.uses.at(-1)!, reading.attached, lead);
  }
  return NOTHING;
}

/** What may stand in place of the last word. It constructs no command with `create`, and runs none of its methods. */
export function* offerFor({ root, settings }: Call, words: readonly string[]): Steps<Offer> {
  const [earlier, typed = ''] = [words.slice(0, -1), words.at(-1)];
  const call = new Call(root.target, earlier, settings, {});
  const lines = yield* linesBefore(call, earlier);
  if (!lines) return NOTHING;
  const { matcher, probed } = lines;
  const { node, choices, optionsEnded } = matcher;
  if (root.syntax.responseFiles && !optionsEnded && /^@(?!@)/.test(typed))
    return { candidates: [], paths: 'files', lead: '@' };

  const taker = takerOf(probed);
  const startsOption =
    !optionsEnded &&
    prefixOf(typed, node.syntax) !== undefined &&
    !(isNegativeNumber(typed) && !node.table.find(typed));
  const commands = { candidates: choices && !optionsEnded ? commandCandidates(node, choices, typed) : [], lead: '' };
  if (taker && !(startsOption && taker.isSated)) {
    const values = yield* optionValueOffer(call, heirsOf(matcher), taker.use, typed);
    // An option that can stand bare leaves a subcommand's name alone.
    return taker.use.option.implicit === undefined ? values : combined([values, commands]);
  }
  if (startsOption) return yield* optionWordOffer(call, matcher, typed);

  const positionals = yield* positionalOffers(call, probed, typed);
  const offer = combined([commands, ...positionals]);
  // Options come unasked only where no other word may stand. Some, such as `+x` or `add`, have no prefix to ask by.
  if (optionsEnded || (typed === '' && (choices || positionals.length > 0))) return offer;
  return combined([offer, yield* optionWordOffer(call, matcher, typed)]);
}
