// What binds, but may not be what was meant.
import type { Value } from '../conversion/value';
import { booleanOf } from '../converters/boolean';
import { commandsCalled } from '../matching/find-command';
import { passedOver, type Line } from '../matching/line';
import type { Occurrence } from '../matching/occurrence';
import type { Segment } from '../matching/segment';
import { attachedForm, bareOptionBefore } from '../matching/surplus';
import { typeIn, type Form, type Sheet } from '../model/form';
import { phrase, type Phrase } from '../problems/phrase';
import type { Checked } from './checked';

function deprecation(option: string, deprecated: boolean | string): Phrase {
  return phrase('deprecatedWarning', { option, advice: deprecated === true ? undefined : String(deprecated) });
}

function typedDeprecations(segment: Segment): Phrase[] {
  const bySpec = new Map<object, Phrase>();
  for (const { use } of segment.occurrences) {
    const spec = use?.option.spec;
    if (spec?.deprecated && !bySpec.has(spec)) bySpec.set(spec, deprecation(use!.typed, spec.deprecated));
  }
  return [...bySpec.values()];
}

/** A variable or a key stands for the whole field, so it is deprecated only if every option of the field is. */
function otherDeprecations({ cells }: Sheet<Value>): Phrase[] {
  return cells.flatMap((value) => {
    if (!value?.supply || !value.origin.source || !value.field.spec.deprecated) return [];
    const { options, spec } = value.field;
    return options.every((option) => option.spec.deprecated) ? deprecation(value.origin.subject, spec.deprecated!) : [];
  });
}

/** `--cache false` sets the flag to true, and passes `false` on as an argument. So does `--color never`. */
function valueAsArgument(word: Occurrence, segment: Segment, form: Form): Phrase | undefined {
  const option = bareOptionBefore(segment, word);
  if (!option?.field || word.field!.spec.secret) return undefined;
  const quote = { quoted: word.attached!, at: word.position };
  const isChoice = (choice: string): boolean => choice.toLowerCase() === quote.quoted.toLowerCase();
  if (booleanOf(quote.quoted) === undefined && !typeIn(form, option.field).reader.choices?.some(isChoice))
    return undefined;
  return phrase('flagValueWarning', {
    option: option.subject,
    word: quote,
    attached: attachedForm(segment, option, quote),
  });
}

/** A default subcommand that has taken over reads the name of a command as one of its arguments. */
function commandAsArgument({ attached, position }: Occurrence, line: Line): Phrase | undefined {
  if (line.node === line.named || (line.terminator >= 0 && position > line.terminator)) return undefined;
  const isName = passedOver(line).some((node) => commandsCalled(node.subcommands!, attached!, node.syntax).length > 0);
  return isName ? phrase('commandAsArgumentWarning', { word: { quoted: attached!, at: position } }) : undefined;
}

function doubtfulArguments(segment: Segment, form: Form, line: Line): Phrase[] {
  return segment.freeWords.flatMap(
    (word) => (word.field && (valueAsArgument(word, segment, form) ?? commandAsArgument(word, line))) ?? [],
  );
}

/** Most warnings can be read off a bind afterwards, so the bind itself does not look for them. */
export function warningsOf({ line, sheets, converted }: Checked): Phrase[] {
  const own = sheets.flatMap((sheet, at) => {
    const segment = line.segments[at];
    if (!segment) return otherDeprecations(sheet);
    return typedDeprecations(segment).concat(otherDeprecations(sheet), doubtfulArguments(segment, sheet.form, line));
  });
  return own.concat(converted.gathered.warnings);
}
