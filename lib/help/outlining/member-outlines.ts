import type { ArgumentOutline, OptionOutline } from '../../outline/outline';
import { SHELLS } from '../../model/commands/built-ins';
import type { OptionModel } from '../../model/model';
import { argumentNameOf } from '../../model/fields/names';
import type { BuiltInOption, SpellingTable } from '../../model/commands/spellings';
import type { Messages } from '../../problems/messages';
import { arityOutline, type Described } from './field-outline';
import { implicationOutlines } from './implications';
import { argumentNotes, optionNotes } from './notes';
import { placeholderOf } from './placeholder';

const MOST_SPELLED_OUT = 4;

/** `<n>`, `<n> <n>`, `<n>...` or `[<n>...]`. */
function wordsForm(name: string, min: number, max: number): string {
  if (min === max && min <= MOST_SPELLED_OUT) return Array(min).fill(`<${name}>`).join(' ');
  return min === 0 ? `[<${name}>${max > 1 ? '...' : ''}]` : `<${name}>...`;
}

function valueForm(option: OptionModel, { type, scope }: Described): string {
  if (option.role !== 'value') return option.role === 'count' ? '...' : '';
  const name = placeholderOf(option, type, scope.messages);
  const [separator = ''] = scope.node.syntax.separators;
  if (option.max === 0) return `[${separator}<${name}>]`;
  // A stated name with spaces, such as 'X Y', already names each word.
  const words = name.includes(' ') && option.min > 1 ? `<${name}>` : wordsForm(name, option.min, option.max);
  return (separator === '=' || separator === '' || option.min === 0 ? ' ' : separator) + words;
}

/** Help shows a negation where it is of use: for a flag that starts true, or has three states, and for any `negatedValue`. */
export function showsNegation({ spec }: OptionModel, initial: unknown): boolean {
  return spec.negatedValue !== undefined || (spec.negatable ?? String(initial) === 'true');
}

/** Options on one field may share a description, but a `value` flag's is its own. */
export function descriptionOf({ spec, role, field }: OptionModel): string | undefined {
  return spec.description ?? (role === 'constant' ? undefined : field.spec.description);
}

function spelled(
  table: SpellingTable,
  option: OptionModel | BuiltInOption,
  value: string,
  negates = false,
): Pick<OptionOutline, 'spellings' | 'shorts' | 'negations' | 'forms' | 'synopsis'> {
  const { longPrefix } = table.syntax;
  const all = table.spellingsFor(option);
  const shorts = all.filter((spelling) => table.letterOf(spelling) !== undefined);
  const spellings = [...shorts, ...all.filter((spelling) => !shorts.includes(spelling))];
  const negations = table.spellingsFor(option, true);
  const forms = spellings.map((spelling, at) => {
    const name = spelling.slice(longPrefix.length);
    const shown =
      negates && negations.includes(`${longPrefix}no-${name}`) && table.isLong(spelling)
        ? `${longPrefix}[no-]${name}`
        : spelling;
    return at === spellings.length - 1 ? shown + value : shown;
  });
  return { spellings, shorts, negations, forms, synopsis: (spellings[shorts.length] ?? spellings[0]) + value };
}

export function optionOutline(option: OptionModel, described: Described): Omit<OptionOutline, 'global'> {
  const { spec, field } = option;
  const { outline, scope } = described;
  const implies = option.role === 'constant' ? implicationOutlines([option], scope) : outline.implies;
  return {
    field: field.name,
    ...spelled(scope.node.table, option, valueForm(option, described), showsNegation(option, outline.default)),
    implies,
    description: descriptionOf(option),
    notes: optionNotes(option, implies, described),
    group: spec.group ?? field.holder.group,
    hidden: !!spec.hidden,
    deprecated: !!spec.deprecated,
    arity: arityOutline(option),
  };
}

export function builtInOutline(option: BuiltInOption, table: SpellingTable, messages: Messages): OptionOutline {
  const takesShell = option.role === 'completion';
  return {
    ...spelled(table, option, takesShell ? ` <${messages.placeholder({ name: 'shell' })}>` : ''),
    description: messages[`${option.role}Option`],
    notes: takesShell ? [`${messages.choices}: ${SHELLS.join(', ')}`] : [],
    implies: [],
    global: false,
    hidden: false,
    deprecated: false,
    arity: arityOutline(option),
  };
}

export function argumentOutline(described: Described): ArgumentOutline {
  const { field, type } = described;
  const { min, max, isRequired } = type;
  const name = argumentNameOf(field);
  const bare = name + (max > 1 ? '...' : '');
  const words = min > 1 && min === max ? wordsForm(name, min, max) : `<${bare}>`;
  const spec = field.positional!;
  return {
    field: field.name,
    synopsis: spec.tail ? (isRequired ? `-- ${words}` : `[-- ${words}]`) : isRequired ? words : `[${bare}]`,
    description: spec.description ?? field.spec.description,
    notes: argumentNotes(described),
    group: spec.group,
    hidden: !!spec.hidden,
    tail: !!spec.tail,
    arity: arityOutline(type),
  };
}
