// Words what a bind has to say. All of it passes `secrets/` on the way.
import type { Origin } from '../model/origin';
import type { CommandError } from '../problems/command-error';
import { echo, escapeControlsInLines } from '../problems/echo';
import type { Finding, Findings } from '../problems/finding';
import { messagesWith } from '../problems/messages';
import type { Phrase } from '../problems/phrase';
import type { Problem } from '../problems/problem';
import { say } from '../problems/say';
import { UsageError } from '../problems/usage-error';
import { usageErrorOf, wordFinding, type Wording } from '../problems/wording';
import { Secrets } from '../secrets/secrets';
import type { Progress } from './progress';

const LONGEST_FACT = 400;

export { escapeControlsInLines };

const secretsOf = ({ line, filled }: Progress): Secrets => new Secrets(line, filled?.sheets ?? []);

function wordingOf({ line: { node, expansion } }: Progress): Wording {
  return {
    messages: messagesWith(node.program.messages),
    locate: (position) => expansion?.locate(position) ?? { index: position },
  };
}

function madeSafe(findings: readonly Finding[], progress: Progress): Finding[] {
  const secrets = secretsOf(progress);
  return findings.map((finding) => secrets.inFinding(finding));
}

export function problemsOf(findings: readonly Finding[], progress: Progress): Problem[] {
  return madeSafe(findings, progress).map((finding) => wordFinding(finding, wordingOf(progress)));
}

/** The error for everything that a bind found wrong. */
export function errorOf(findings: Findings, progress: Progress): UsageError {
  return usageErrorOf(madeSafe(findings.listed(), progress), wordingOf(progress), findings.count);
}

/** Each warning once. */
export function wordWarnings(warnings: readonly Phrase[], progress: Progress): string[] {
  const [secrets, { messages }] = [secretsOf(progress), wordingOf(progress)];
  const word = (warning: Phrase): string =>
    say(secrets.inWarning(warning), messages, (text) => echo(text, LONGEST_FACT));
  return [...new Set(warnings.map(word))];
}

/** A `UsageError` that the program threw, worded and made safe like any other. */
export function asOwnError(error: UsageError, progress: Progress, field?: string, origin?: Origin): UsageError {
  const [secrets, wording] = [secretsOf(progress), wordingOf(progress)];
  const place = { field, position: origin?.position, source: origin?.source };
  const problems = error.problems.map((problem) => {
    if (problem.code !== 'rejected') return { ...problem, message: secrets.inText(problem.message) };
    const finding = secrets.inFinding({ code: 'rejected', facts: { message: problem.message }, ...place });
    return { ...problem, ...wordFinding(finding, wording) };
  });
  const isUnchanged =
    secrets.inText(error.message) === error.message &&
    problems.every(({ message }, at) => message === error.problems[at]!.message);
  // It keeps its identity unless its text had to change, or it is a plain one that now has a place.
  if (isUnchanged && (!origin || error.constructor !== UsageError)) return error;
  return new UsageError(problems.map(({ message }) => message).join('\n'), problems);
}

/** The same error, so that its class and its other properties stay. */
export function withoutSecrets(error: CommandError, progress: Progress): CommandError {
  const { message, stack } = error;
  const safe = secretsOf(progress).inText(message);
  if (safe === message) return error;
  const owner: CommandError = Object.isFrozen(error) ? Object.create(error) : error;
  const writable = (value: unknown): PropertyDescriptor => ({ value, writable: true });
  return Object.defineProperties(owner, {
    message: writable(safe),
    stack: writable(stack?.replace(message, () => safe)),
  });
}
