import { choiceReader, wordsOfChoices } from '../converters/choices';
import { invalidValue } from '../converters/invalid-value';
import type { Call } from '../model/call';
import { SHELLS } from '../model/commands/built-ins';
import { performNow, ready, type Steps } from '../model/steps';
import { bestReading } from './best-reading';
import { Cursor, type Words } from './cursor';
import type { Line } from './line';
import { readToEnd } from './read-to-end';
import { wordsFor } from './words-for';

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

function* matchAmongCommands(cursor: Cursor, words: Words, call: Call): Steps<Line> {
  const first = yield* readToEnd(cursor, words);
  return first.request ? withKnownShell(first, call) : yield* bestReading(call.root, words, first);
}

/** The stage that sorts words into commands and occurrences. */
export function match(call: Call): Steps<Line> {
  const words = wordsFor(call);
  const cursor = new Cursor(call.root, words);
  if (words.isQuestion) return ready(Object.assign(cursor, { request: { topic: 'candidates' } as const }));
  if (cursor.choices) return matchAmongCommands(cursor, words, call);
  // With no subcommands there is nothing to load, and nothing to read again.
  return ready(withKnownShell(performNow(readToEnd(cursor, words)), call));
}
