import type { Field, OptionModel } from '../../model/model';
import { wordsOfValue } from '../../model/types/words-of-value';
import type { ImplicationOutline } from '../../outline/outline';
import type { Scope } from './scope';
import { shownValue } from './shown-value';

export function isHidden({ positional, spec, options, entries }: Field): boolean {
  return positional || entries ? !!spec.hidden : options.every((option) => option.spec.hidden);
}

/** The spelling that gives a field this value with no word after it. */
export function bareSpellingFor(field: Field, value: unknown, scope: Scope, except?: OptionModel): string | undefined {
  const { table } = scope.node;
  const spellings = field.options
    .filter((option) => option !== except && !option.spec.hidden)
    .flatMap((option) => {
      const { role, spec } = option;
      const [plain, negated] = role === 'switch' ? [true, false] : [spec.value ?? spec.implicit, spec.negatedValue];
      return value === plain || value === negated ? table.spellingsFor(option, value !== plain) : [];
    });
  return spellings.find((spelling) => table.isLong(spelling)) ?? spellings[0];
}

function synopsisOf(field: Field, value: unknown, words: readonly string[] | undefined, scope: Scope): string {
  const subject = scope.subjectOf(field);
  if (!words) return subject;
  const isTyped = scope.hasWordsFor(field);
  const bare = isTyped && value !== undefined ? bareSpellingFor(field, value, scope) : undefined;
  const separator = isTyped ? (scope.node.syntax.separators[0] ?? ' ') : '=';
  return bare ?? subject + separator + (shownValue(words.join(',')) || "''");
}

/** What these options imply. */
export function implicationOutlines(options: readonly OptionModel[], scope: Scope): ImplicationOutline[] {
  if (!options.some(({ spec }) => spec.implies)) return [];
  return scope.model.implications
    .filter(({ option }) => options.includes(option))
    .flatMap(({ values }) => values)
    .map(([field, value]) => {
      const words = field.spec.secret ? undefined : wordsOfValue(scope.typeOf(field), value);
      const synopsis = isHidden(field) ? undefined : synopsisOf(field, value, words, scope);
      return { field: scope.nameOf(field), value: words, synopsis };
    });
}
