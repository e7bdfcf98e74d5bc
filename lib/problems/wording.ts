import { echo, escapeControlsInLines, shorten } from './echo';
import type { Finding } from './finding';
import { defaultMessages, type Messages } from './messages';
import type { Problem, Source } from './problem';
import { wordFacts } from './say';
import { suggest } from './suggest';
import { UsageError } from './usage-error';

const LONGEST_PATH = 200;
const LONGEST_REASON = 400;
const LONGEST_REJECTION = 4000;

/** What wording needs to know about the bind that the findings came from. */
export interface Wording {
  readonly messages: Messages;
  /** The index in `argv` of a position, and the response file that its word stood in. */
  locate?(position: number): { index: number; source?: Source };
}

function cleanFact(text: string, key: string): string {
  if (key === 'file' || key === 'phrase') return echo(text, LONGEST_PATH);
  if (key === 'message') return escapeControlsInLines(shorten(text, LONGEST_REJECTION));
  return key === 'reason' ? echo(text, LONGEST_REASON) : echo(text);
}

/** `file:line`, as editors and terminals link it. */
export function fileAndLine({ file = '', line }: Source): string {
  return echo(file, LONGEST_PATH) + (line === undefined ? '' : `:${line}`);
}

/** The finding must have passed `secrets/`, if it came from a bind. */
export function wordFinding(finding: Finding, wording: Wording): Problem {
  const { messages } = wording;
  const { code, field, near, position } = finding;
  const suggestions = finding.suggestions ?? (near ? suggest(near.typed, near.candidates()) : []);
  const facts = wordFacts({ ...finding.facts, suggestions }, messages, cleanFact);
  const text = String((messages[code] as (facts: object) => string)(facts));
  const located = position === undefined || finding.index !== undefined ? undefined : wording.locate?.(position);
  const index = finding.index ?? located?.index;
  const source = finding.source ?? located?.source;
  const withTips = code === 'rejected' ? text : text.replaceAll('\n', () => `\n  ${messages.tip}: `);

  const problem: Problem = { code, message: source?.file ? `${fileAndLine(source)}: ${withTips}` : withTips };
  if (field !== undefined) problem.field = field;
  if (index !== undefined) problem.index = index;
  if (source) problem.source = source;
  if (finding.suggestions ?? near) problem.suggestions = suggestions;
  return problem;
}

/** One error for the listed findings, out of `count` in all. */
export function usageErrorOf(
  findings: readonly Finding[],
  wording: Wording = { messages: defaultMessages },
  count = findings.length,
): UsageError {
  const problems = findings.map((finding) => wordFinding(finding, wording));
  const lines = problems.map(({ message }) => message);
  if (count > problems.length) lines.push(wording.messages.moreProblems({ count: count - problems.length }));
  return new UsageError(lines.join('\n'), problems);
}
