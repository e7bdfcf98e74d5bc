import { RANK } from '../model/origin';
import { TERMINATOR } from '../syntax/syntax';
import { Attempt, type Result } from './attempt';
import { isAsBound } from './equality';
import { Judge } from './judge';
import { openingsOf } from './openings';
import { surveyOf, type Held, type Survey } from './survey';
import { STYLES, waysFor } from './ways';

/** The line that the user typed, unless it has what must be left out. An unknown option may be a misspelt secret. */
function typedLine({ bind }: Survey, judge: Judge, secrets: boolean): Result[] {
  if (!bind || bind.findings.count > 0) return [];
  const { line } = bind;
  const hasLeftOut = line.segments
    .flatMap(({ occurrences }) => occurrences)
    .some(({ field }) => field?.isMethod || (!secrets && field?.spec.secret));
  if (hasLeftOut || (!secrets && line.setAside.length > 0)) return [];
  const { wrong, breaches } = judge.verdictOn(line);
  return wrong.length > 0 ? [] : [{ words: line.words, breaches }];
}

/** From the shortest and tidiest words to those that keep closest to the bind. */
function* results(survey: Survey, judge: Judge, secrets: boolean): Generator<Result> {
  for (const opening of openingsOf(survey)) {
    for (const style of STYLES) yield new Attempt(survey, judge, style).startingWith(opening);
  }
  yield* typedLine(survey, judge, secrets);
}

/** A field that came out wrong may only have suffered from another, which a variable or a file gave what no words can. */
function culprit(stuck: Held | undefined, { fields }: Survey): Held | undefined {
  const fromElsewhere = fields.filter(
    ({ given, isWritable }) => isWritable && given?.supply && given.origin.rank > RANK.line,
  );
  if (stuck && (fromElsewhere.includes(stuck) || !isAsBound(stuck))) return stuck;
  const wordless = fromElsewhere.find((held) => waysFor(held, 'named').length === 0);
  return wordless ?? stuck ?? fromElsewhere[0] ?? fields.find(({ given }) => given);
}

function inexpressible(held: Held | undefined, { call }: Survey): TypeError {
  if (!held) return new TypeError(`no command line reaches this command of ${call.root.target.name}`);
  const { field, type } = held;
  const isOwn = type.reader.kind === 'custom' || type.transforms.length > 0;
  const advice = isOwn ? '; a converter may need a format' : '';
  return new TypeError(`no command line gives '${field.name}' of ${field.holder.target.name} its value${advice}`);
}

function bestWords(survey: Survey, secrets: boolean): readonly string[] {
  const judge = new Judge(survey);
  let stuck: Held | undefined;
  let best: Extract<Result, { words: unknown }> | undefined;
  for (const result of results(survey, judge, secrets)) {
    if ('stuck' in result) stuck ??= result.stuck;
    else if (result.breaches === 0) return result.words;
    else if (result.breaches < (best?.breaches ?? Infinity)) best = result;
  }
  if (best && !judge.isStrict) return best.words;
  throw inexpressible(culprit(stuck, survey), survey);
}

/** Before `--`, a word that starts with `@` would name a response file. */
function escapeReferences(words: readonly string[]): string[] {
  const end = words.includes(TERMINATOR) ? words.indexOf(TERMINATOR) : words.length;
  return words.map((word, at) => (at < end && word.startsWith('@') ? `@${word}` : word));
}

export function writeArgv(instance: object, secrets: boolean): string[] {
  const survey = surveyOf(instance, secrets);
  const words = bestWords(survey, secrets);
  return survey.call.root.syntax.responseFiles ? escapeReferences(words) : [...words];
}
