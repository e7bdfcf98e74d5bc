import type { Use } from '../model/commands/spellings';
import { LISTED_PROBLEMS } from '../problems/limits';
import { TERMINATOR } from '../syntax/syntax';
import { handOver } from './choose-command';
import type { Matcher } from './matcher';
import { readWord, type Ambiguous, type Unknown } from './read-word';
import { diagnose } from './unknown-option';

export function reportMissingValue(matcher: Matcher, { option, typed }: Use, position: number, given: number): void {
  const { table, syntax } = matcher.node;
  const { field } = option;
  const next = matcher.words[matcher.at];
  const [separator] = syntax.separators;
  const hasTip = next !== undefined && next !== TERMINATOR && given === 0 && separator;
  const attached = hasTip ? typed + separator + (field?.spec.secret ? '…' : next) : undefined;
  const facts = { subject: typed, needed: option.min, given, attached };
  matcher.report({ code: 'missing-value', facts, field: field?.name, position });
  // A word that is no option either was meant as the value, and the tip has dealt with it.
  if (next === undefined || syntax.allowUnknown || readWord(table, next).kind !== 'unknown') return;
  const fallback = matcher.choices?.default;
  if (!fallback || !handOver(matcher, fallback, next)) matcher.at++;
}

export function reportUnexpectedValue(
  matcher: Matcher,
  { option: { field }, typed: option }: Use,
  position: number,
): void {
  matcher.report({ code: 'unexpected-value', facts: { option }, field: field?.name, position });
}

/** Deals with a word that looks like an option, but is not one option of this command. */
export function takeStranger(matcher: Matcher, reading: Unknown | Ambiguous, word: string): void {
  const { node, findings } = matcher;
  const fallback = matcher.choices?.default;
  if (fallback && reading.kind === 'unknown' && handOver(matcher, fallback, word)) return;
  const position = matcher.at++;
  if (reading.kind === 'ambiguous') {
    const { typed: option, suggestions } = reading;
    matcher.report({ code: 'ambiguous-option', facts: { option }, suggestions, position });
  } else if (node.syntax.allowUnknown) {
    (matcher.setAside ??= []).push(position);
    return;
  } else {
    const isListed = findings.count < LISTED_PROBLEMS && !matcher.isLost;
    const { finding, uses, wantsNextWord } = diagnose(reading, word, node, position, isListed);
    if (wantsNextWord) matcher.presumedValue = matcher.at;
    matcher.report(finding);
    matcher.takeCluster(uses, undefined, position);
  }
  matcher.nextDoubtful = matcher.at;
}
