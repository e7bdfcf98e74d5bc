import { loadHelp } from '../help/door';
import type { Line, Request } from '../matching/line';
import type { Call } from '../model/call';
import type { Shell } from '../model/commands/built-ins';
import { HelpRequested } from '../problems/help-requested';
import type { Outcome } from './outcome';

const loadCompletion = (): typeof import('../completion/answer.feature') => require('../completion/answer.feature.js');

function textFor(request: Request, { named, words }: Line, call: Call): { now: string; later?: Promise<string> } {
  switch (request.topic) {
    case 'help':
      return { now: loadHelp().helpOf(named, call.settings) };
    case 'version':
      return { now: `${named.program.version}\n` };
    case 'completion':
      return { now: loadCompletion().scriptFor(call.root.name, request.text as Shell) };
    case 'candidates':
      return loadCompletion().answerShell(call, words);
  }
}

/** Ends a bind with help, the version or completion. They win over every problem, and read no source of values. */
export function answer(request: Request, line: Line, call: Call): Outcome {
  const { now, later } = textFor(request, line, call);
  const stop = new HelpRequested(now, request.topic === 'candidates' ? 'completion' : request.topic);
  return { call, line, filled: undefined, stop, laterText: later };
}
