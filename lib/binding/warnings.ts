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
function strayFlagValues({ segment, node }: Filling, messages: Messages): string[] {
  const warnings = new Set<string>();
  segment.occurrences.forEach((word, at) => {
    const flag = segment.occurrences[at - 1];
    if (word.use || !word.field || word.field.spec.secret || flag?.use?.option.role !== 'switch') return;
    const attached = attachedForm(flag, word, node.syntax.separators[0]);
    if (!attached) return;
    warnings.add(
      messages.flagValueWarning({ option: flag.subject, word: echo(word.texts[0]!), attached: echo(attached) }),
    );
  });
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
