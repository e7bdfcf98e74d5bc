import { splitToCursor } from './dialect';

const QUOTED = /\\[^]?|'[^']*'?|"(?:\\[^]?|[^"\\])*"?|`[^`]*`?/;
const SUBSTITUTION = /[$<>]\((?:[^()]|\([^()]*\))*\)/;
const REDIRECTION = /(?:\d*|&)(?:<<<|<<-?|<[>&]?|>[>|&]?)/;
/** What a word is made of. Blanks and operators inside a quote or a substitution end nothing. */
const PIECE = new RegExp(`${QUOTED.source}|${SUBSTITUTION.source}|[^ \\t\\n<>]`, 'g');
const TOKEN = new RegExp(`(?![<>]\\()(${REDIRECTION.source})|(?:${PIECE.source})+`, 'g');

/** A command up to the cursor, as it was typed. */
export interface BashLine {
  /** The words before the one at the cursor, without redirections. */
  readonly earlier: readonly string[];
  /** The word at the cursor, which may be empty. */
  readonly current: string;
  /** True if that word is the target of a redirection, which the program will never see. */
  readonly isRedirected: boolean;
}

export function readBashLine(line: string): BashLine {
  const earlier = [];
  let isRedirected = false;
  for (const { 0: token, 1: operator, index } of line.matchAll(TOKEN)) {
    if (!operator && index + token.length === line.length) return { earlier, current: token, isRedirected };
    if (!operator && !isRedirected && token !== '\\\n') earlier.push(token);
    isRedirected = !!operator;
  }
  return { earlier, current: '', isRedirected };
}

/**
 * The start of the word that readline leaves alone: up to an open quote, or else to the last of `COMP_WORDBREAKS`.
 * `replaced` says where that is when bash calls the script. Behind `sudo` or `time`, bash-completion calls it with the
 * last piece of the whole line instead, which may be the break itself, or a word beyond the cursor.
 */
export function keptPartOf(word: string, replaced: string): string {
  const pieces = [...word.matchAll(PIECE)];
  if (splitToCursor(word).openQuote) return word.slice(0, pieces.at(-1)!.index + 1);
  const start = word.length - replaced.length;
  const isAtBreak = start === 0 || /^[@$]/.test(replaced) || /\W/.test(word.charAt(start - 1));
  if (word.endsWith(replaced) && isAtBreak && !/^[=:]+$/.test(replaced)) return word.slice(0, start);
  const lastBreak = pieces.filter(([piece]) => piece === '=' || piece === ':').at(-1);
  return lastBreak ? word.slice(0, lastBreak.index + 1) : '';
}
