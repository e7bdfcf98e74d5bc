import { choiceReader, wordsOfChoices } from '../converters/choices';
import { invalidValue } from '../converters/invalid-value';
import type { Call } from '../model/call';
import { COMPLETION_REQUEST, SHELLS } from '../model/commands/built-ins';
import { loadChild } from '../model/commands/child-of';
import { redeclares } from '../model/commands/redeclaration';
import type { Subcommand } from '../model/commands/subcommands';
import { ready, type Steps } from '../model/steps';
import { findingOf, Findings } from '../problems/finding';
import { wordsOf } from '../syntax/argv';
import { settleCommand } from './choose-command';
import { Cursor, type Words } from './cursor';
import type { Line } from './line';
import { readOn } from './read-on';
import { hasNameAsArgument, hasWordBeforeName, likelyTurns, retrace } from './retrace';

const loadResponseFiles = (): typeof import('../syntax/response-files.feature') =>
  require('../syntax/response-files.feature.js');

/** The call's words, with response files spliced in. There are none after a mistake that ends the reading. */
function wordsFor(call: Call): Words & { readonly isQuestion?: boolean } {
  const { program, syntax } = call.root;
  let findings;
  try {
    const words = wordsOf(call.argv);
    if (program.completion && words[0] === COMPLETION_REQUEST) return { words: words.slice(1), isQuestion: true };
    if (!syntax.responseFiles || !words.some((word) => word.startsWith('@')))
      return { words, hasNoLine: call.manner.hasNoLine };
    const expansion = loadResponseFiles().expandResponseFiles(words, call.directory, (findings = new Findings()));
    return { words: expansion.words, expansion, findings };
  } catch (thrown) {
    (findings ??= new Findings()).add(findingOf(thrown));
    return { words: [], findings };
  }
}

function* finishFrom(lazy: Subcommand, cursor: Cursor, words: Words): Steps<Cursor> {
  cursor.enter(yield* loadChild(cursor.node, lazy), true);
  return yield* finish(cursor, words);
}

/** Reads on to the end, and settles what an absent subcommand means. */
function finish(cursor: Cursor, words: Words): Steps<Cursor> {
  const lazy = readOn(cursor);
  if (lazy) return finishFrom(lazy, cursor, words);
  // Words may be missing.
  if (words.findings?.count) cursor.isLost = true;
  settleCommand(cursor);
  return ready(cursor);
}

/** `--completion` is a request only if it names a shell. Else that is the line's last problem. */
function withKnownShell(cursor: Cursor, call: Call): Line {
  if (cursor.request?.topic !== 'completion') return cursor;
  const { text, use, position } = cursor.request;
  try {
    cursor.request = { ...cursor.request, text: choiceReader(wordsOfChoices(SHELLS)).parse(text, call) as string };
  } catch (thrown) {
    cursor.findings.add({ ...invalidValue(thrown, { quoted: text, at: position }, use.typed), position });
    cursor.request = undefined;
    cursor.isLost = true;
  }
  return cursor;
}

/** The stage that sorts words into commands and occurrences. */
export function* match(call: Call): Steps<Line> {
  const { root } = call;
  const words = wordsFor(call);
  const first = new Cursor(root, words);
  if (words.isQuestion) return Object.assign(first, { request: { topic: 'candidates' } as const });
  const { request, turns, findings } = yield* finish(first, words);
  if (request) return withKnownShell(first, call);

  // What stands before a subcommand's name was read before its own declarations were known.
  const line = turns.some(({ node }) => redeclares(node)) ? yield* finish(retrace(root, words, turns), words) : first;
  const isWrong = (findings.count > 0 && line.findings.count > 0) || (line !== first && hasWordBeforeName(line));
  const likely = (isWrong || hasNameAsArgument(line)) && likelyTurns(root, words.words);
  if (!likely) return line;
  const retried = yield* finish(retrace(root, words, likely), words);
  return retried.findings.count === 0 && !hasWordBeforeName(retried) ? retried : line;
}
