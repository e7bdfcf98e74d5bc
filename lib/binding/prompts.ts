import { stderrOf, stdinOf } from '../host/host';
import { openLineReader, type LineReader } from '../host/line-reader';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { subjectsOf } from '../model/fields/names';
import { wordsOfValue } from '../model/types/words-of-value';
import { echo, escapeControlsInLines } from '../problems/echo';
import { Findings } from '../problems/finding';
import type { Messages } from '../problems/messages';
import { wordFinding } from '../problems/wording';
import { itemsOfText } from '../sources/items-of-text';
import { RANK } from '../sources/taker';
import type { Attempt } from './attempt';
import { checkFields } from './constraints';
import { wordingOf } from './error-of';
import type { Filling } from './filling';
import { forget, isShutOut } from './presence';
import { SourceTaker } from './source-taker';
import { applyTransforms } from './transforms';

function initialText(filling: Filling, field: Field): string {
  const type = filling.types.of[field.slot]!;
  return wordsOfValue(type, valueIn(filling.instances, field)).join(type.delimiter ?? ',');
}

function questionFor(messages: Messages, filling: Filling, field: Field): string {
  const { prompt, description, secret } = field.spec;
  const { reader } = filling.types.of[field.slot]!;
  const question = escapeControlsInLines(typeof prompt === 'string' ? prompt : (description ?? field.name));
  const choices = reader.kind === 'boolean' ? ['y', 'n'] : (reader.choices ?? []);
  return messages.question({
    question,
    choices,
    initial: secret ? undefined : echo(initialText(filling, field)) || undefined,
  });
}

/** Asks until the answer is good. False at the end of input. */
async function ask(attempt: Attempt, filling: Filling, field: Field, reader: LineReader): Promise<boolean> {
  const type = filling.types.of[field.slot]!;
  const wording = wordingOf(attempt);
  const [subject = field.name] = subjectsOf(field, filling.node.table);
  const origin = { subject, rank: RANK.prompt, source: { kind: 'prompt' as const } };
  for (;;) {
    const answer = await reader.ask(questionFor(wording.messages, filling, field), !!field.spec.secret);
    if (answer === undefined) return false;
    if (answer === '') {
      if (!type.isRequired) return true;
      if (initialText(filling, field) === '') continue;
      // Enter confirms the initializer that the question showed, which is an answer too.
      filling.supplyFor(field, origin).value = valueIn(filling.instances, field);
      return true;
    }
    new SourceTaker(filling).take(field, origin, itemsOfText(type, answer));
    await Promise.all(attempt.waiting!);
    applyTransforms(filling, type.transforms.length > 0 ? [field] : []);
    checkFields(filling, [field]);
    if (attempt.findings.count === 0) return true;
    for (const finding of attempt.findings.listed()) {
      stderrOf(attempt.settings).write(`${wording.messages.error}: ${wordFinding(finding, wording).message}\n`);
    }
    forget(filling, field);
    attempt.findings.clear();
  }
}

/** Asks for the fields with a `prompt` that no source supplied, unless the bind would fail whatever the answers. */
export async function askForOpenFields(attempt: Attempt): Promise<void> {
  const otherProblems = new Findings();
  attempt.excusesPrompts = true;
  attempt.checkPresence(otherProblems);
  if (attempt.findings.count + otherProblems.count > 0) return;
  attempt.excusesPrompts = false;

  const reader = openLineReader(stdinOf(attempt.settings), stderrOf(attempt.settings));
  try {
    for (const filling of attempt.fillings) {
      for (const field of filling.node.model.prompted) {
        if (filling.has(field) || isShutOut(filling, field)) continue;
        if (!(await ask(attempt, filling, field, reader))) return;
      }
    }
  } finally {
    reader.close();
  }
}
