import { choiceReader, wordsOfChoices } from '../converters/choices';
import { invalidValue } from '../converters/invalid-value';
import { answerShell, scriptFor } from '../completion/answer';
import { helpOf } from '../help/texts';
import type { Request } from '../matching/matcher';
import { SHELLS, type Shell } from '../model/commands/built-ins';
import { HelpRequested } from '../problems/help-requested';
import type { Attempt } from './attempt';

function completionScript(attempt: Attempt, { text = '', use, position }: Request): string | undefined {
  let shell;
  try {
    shell = choiceReader(wordsOfChoices(SHELLS)).parse(text, attempt) as Shell;
  } catch (thrown) {
    attempt.findings.add({ ...invalidValue(thrown, text, use?.typed), position });
    attempt.matcher.isLost = true;
    return undefined;
  }
  return scriptFor(attempt.matcher.node.chain[0]!.name, shell);
}

/** Ends the bind with help, the version or completion, if one was asked for. They win over every problem. */
export function answerRequest(attempt: Attempt): void {
  const { matcher, settings, completionWords } = attempt;
  const { request, named } = matcher;
  if (completionWords) {
    const { now, later } = answerShell(named, completionWords);
    attempt.stop = new HelpRequested(now, 'completion');
    attempt.laterText = later;
  } else if (request?.topic === 'completion') {
    const script = completionScript(attempt, request);
    if (script) attempt.stop = new HelpRequested(script, 'completion');
  } else if (request) {
    const text = request.topic === 'help' ? helpOf(named, settings) : `${named.program.version}\n`;
    attempt.stop = new HelpRequested(text, request.topic);
  }
}
