import { booleanOf } from '../converters/boolean';
import type { Use } from '../model/commands/spellings';
import type { OptionModel } from '../model/model';
import { pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { TERMINATOR } from '../syntax/syntax';
import { handOver } from './choose-command';
import type { Cursor } from './cursor';
import { wordsTaken } from './option-values';
import { readWord } from './read-word';

function reportMissingValue(cursor: Cursor, { option, typed }: Use, position: number, given: number): void {
  const { table, at, end } = cursor;
  const next = at < end ? cursor.words[at] : undefined;
  const [separator] = table.syntax.separators;
  const hasTip = next !== undefined && next !== TERMINATOR && given === 0 && separator;
  const attached = hasTip ? { lead: typed + separator, quoted: next, at } : undefined;
  const facts = { subject: typed, needed: option.min, given, attached };
  cursor.report({ code: 'missing-value', facts, field: option.field?.name, position });
  // A word that is no option either was meant as the value, and the tip has dealt with it.
  const reading = next === undefined || table.syntax.allowUnknown ? undefined : readWord(table, next);
  if (reading?.kind === 'unknown' && !handOver(cursor, reading, next!)) cursor.at++;
}

/** `standalone` counts only if the last occurrence of its field leaves it on. */
function noteStandalone(cursor: Cursor, option: OptionModel, { isNegation }: Use, attached: string | undefined): void {
  const isOff = isNegation || (option.role !== 'value' && booleanOf(attached ?? '') === false);
  if (option.isStandalone && !isOff) (cursor.standalones ??= new Set()).add(option.field.name);
  else if (isOff || option.role === 'constant') cursor.standalones?.delete(option.field.name);
}

/** Takes one option, and the words after it that are its values. */
export function takeOption(cursor: Cursor, use: Use, attached: string | undefined, position: number): void {
  const { option, isNegation } = use;
  const isAttached = attached !== undefined;
  const taken = option.max > 0 && !isNegation ? wordsTaken(use, isAttached, cursor) : 0;
  const given = isAttached ? taken + 1 : taken;
  const isUnexpected = isAttached && (isNegation || !option.takesAttached);
  const isFaulty = isUnexpected || (given < option.min && !isNegation);
  cursor.at += taken;
  if (!option.field) {
    if (!isFaulty)
      cursor.request ??= { topic: option.role, use, position, text: attached ?? cursor.words[cursor.at - 1]! };
  } else if (!cursor.isLost) {
    cursor.record(use, attached, position, taken, isFaulty);
    if (option.isStandalone || cursor.standalones) noteStandalone(cursor, option, use, attached);
  }
  if (isUnexpected)
    cursor.report({ code: 'unexpected-value', facts: { option: use.typed }, field: option.field?.name, position });
  else if (isFaulty) reportMissingValue(cursor, use, position, given);
}

/** Takes the options of one word. Only the last may have a value in it. */
export function takeCluster(
  cursor: Cursor,
  uses: readonly Use[],
  attached: string | undefined,
  position: number,
): void {
  if (cursor.segment.occurrences.length + uses.length > LIMITS.items) {
    cursor.report(pastLimit('items', { position }));
    cursor.isLost = true;
    cursor.at = cursor.words.length;
    return;
  }
  for (let at = 0; at < uses.length; at++)
    takeOption(cursor, uses[at]!, at === uses.length - 1 ? attached : undefined, position);
}
