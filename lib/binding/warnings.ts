import { attachedForm } from '../matching/surplus';
import { echo } from '../problems/echo';
import type { Messages } from '../problems/messages';
import type { Attempt } from './attempt';
import { wordingOf } from './error-of';
import type { Filling } from './filling';

function deprecations({ supplies, segment }: Filling, messages: Messages): string[] {
  const warn = (option: string, deprecated: boolean | string): string =>
    messages.deprecatedWarning({
      option: echo(option),
      advice: deprecated === true ? undefined : String(deprecated),
    });
  const typed = new Map<object, string>();
  for (const { use } of segment.occurrences) {
    const spec = use?.option.spec;
    if (spec?.deprecated && !typed.has(spec)) typed.set(spec, warn(use!.typed, spec.deprecated));
  }
  // A variable or a key stands for the whole field, so it is deprecated only if every option of the field is.
  const elsewhere = supplies.flatMap((supply) => {
    if (!supply?.origin.source || !supply.field.spec.deprecated) return [];
    const { options, spec } = supply.field;
    return options.every((option) => option.spec.deprecated) ? [warn(supply.origin.subject, spec.deprecated!)] : [];
  });
  return [...typed.values(), ...elsewhere];
}

/** `--cache false` sets the flag to true, and passes `false` on as an argument. */
function strayFlagValues({ segment }: Filling, messages: Messages): string[] {
  const warnings = new Set<string>();
  for (const row of segment.freeRows) {
    const { field, attached: word = '' } = segment.at(row);
    const flag = row > 0 ? segment.at(row - 1).use : undefined;
    const attached = flag?.option.role === 'switch' && field && !field.spec.secret && attachedForm(segment, row);
    if (attached)
      warnings.add(messages.flagValueWarning({ option: flag.typed, word: echo(word), attached: echo(attached) }));
  }
  return [...warnings];
}

/** The warnings of a bind. Most can be read off its fillings afterwards, so the bind itself does not look for them. */
export function allWarnings(attempt: Attempt): string[] {
  const { messages } = wordingOf(attempt);
  return [
    ...attempt.fillings.flatMap((filling) => [
      ...deprecations(filling, messages),
      ...strayFlagValues(filling, messages),
    ]),
    ...(attempt.warnings ?? []).map((warning) => warning(messages)),
  ];
}
