import type { Call } from '../model/call';
import type { Shell } from '../model/commands/built-ins';
import { perform, type Steps } from '../model/steps';
import { escapeControls } from '../problems/echo';
import { bash } from './shells/bash';
import { PROTOCOL_VERSION, type Dialect } from './shells/dialect';
import { fish } from './shells/fish';
import { candidate, withPathsListed, type Offer } from './offer';
import { offerFor } from './offer-for';
import { zsh } from './shells/zsh';

const DIALECTS = new Map<string | undefined, Dialect>(Object.entries({ bash, zsh, fish }));

export function scriptFor(name: string, shell: Shell): string {
  const dialect = DIALECTS.get(shell);
  if (!dialect) throw new TypeError(`there is no completion script for '${shell}': pass 'bash', 'zsh' or 'fish'`);
  // Each character keeps its identity, so that `my-tool` and `my_tool` do not share a function.
  const id = name.replace(/[^a-zA-Z\d]/g, (other) => (other === '-' ? '_' : `_${other.charCodeAt(0).toString(16)}`));
  return dialect.script(escapeControls(name), id);
}

/** A candidate with a control character cannot travel a line at a time, and would drive the terminal. */
function printable(offer: Offer): Offer {
  const candidates = offer.candidates
    .filter(({ value }) => value !== '' && escapeControls(value) === value)
    .map(({ value, description = '' }) => candidate(value, escapeControls(description.replace(/\s+/g, ' ').trim())));
  return { ...offer, candidates };
}

function* offerTo(dialect: Dialect, call: Call, sent: readonly string[]): Steps<Offer> {
  const words = dialect.words(sent);
  if (!words) return { candidates: [], paths: 'files', lead: '' };
  const offer = yield* offerFor(call, words);
  return dialect.findsPathsAfter(offer.lead, sent) ? offer : withPathsListed(offer, words.at(-1) ?? '', call.directory);
}

function* reply(call: Call, dialect: Dialect, sent: readonly string[]): Steps<string> {
  const offer = yield* offerTo(dialect, call, sent);
  return `${dialect.reply(printable(offer), sent).join('\n')}\n`;
}

/** Answers a script's question: at once, or later if a lazy command or an async `complete` is involved. */
export function answerShell(
  call: Call,
  [version, shell, ...sent]: readonly string[],
): { now: string; later?: Promise<string> } {
  const dialect = DIALECTS.get(shell);
  if (version !== PROTOCOL_VERSION || !dialect) return { now: '' };
  // Whatever goes wrong, a Tab is no place to show it; `complete` from argbind/completion does.
  try {
    const answer = perform(reply(call, dialect, sent));
    return typeof answer === 'string' ? { now: answer } : { now: '', later: answer.catch(() => '') };
  } catch {
    return { now: '' };
  }
}
