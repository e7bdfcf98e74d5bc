import { wordsTaken } from '../matching/option-values';
import { readWord } from '../matching/read-word';
import type { Cluster } from '../matching/reading';
import type { OptionModel } from '../model/model';
import type { SpellingTable } from '../model/commands/spellings';
import { isEqual, itemTexts, wordsOfItems, type Held } from './item-texts';

/** One occurrence as words. */
export type Written = readonly string[];

const MOST_REPEATS = 1000;

function readsAs(table: SpellingTable, words: Written, option: OptionModel, texts: readonly string[]): boolean {
  const reading = readWord(table, words[0]!);
  const { uses = [], attached } = reading.kind === 'option' ? { uses: [reading] } : (reading as Partial<Cluster>);
  if (reading.kind === 'unknown' || uses.length !== 1 || uses[0]!.option !== option) return false;
  const taken = wordsTaken(uses[0]!, attached !== undefined, { words, at: 1, end: words.length, table });
  return taken === words.length - 1 && attached === (texts.length > taken ? texts[0] : undefined);
}

/** The first way to write one occurrence that the matcher reads back as it was meant. */
function occurrence(
  table: SpellingTable,
  option: OptionModel,
  texts: readonly string[],
  negated = false,
): Written | undefined {
  const [first, ...rest] = texts;
  const spellings = table
    .spellingsFor(option, negated)
    .sort((one, other) => Number(table.isLong(other)) - Number(table.isLong(one)));
  const forms = spellings.flatMap((spelling) => {
    if (first === undefined) return [[spelling]];
    const attached = table.syntax.separators.map((separator) => [spelling + separator + first, ...rest]);
    return [...attached, [spelling, ...texts], [spelling + first, ...rest]];
  });
  return forms.find((words) => readsAs(table, words, option, texts));
}

/** Shares words out over as few occurrences as the option's arity allows, or else as many. */
function occurrences(
  table: SpellingTable,
  option: OptionModel,
  words: readonly string[],
  isSingle: boolean,
): Written[] | undefined {
  const least = Math.max(option.min, 1);
  const most = Math.max(option.max, 1);
  const once = isSingle || option.spec.once || words.length === 0;
  // An attached first word may look like anything, so more occurrences express more values.
  for (const count of once ? [1] : [Math.floor(words.length / least), Math.ceil(words.length / most) || 1]) {
    const written = Array.from({ length: count }, (_, at) => {
      const texts = words.slice(Math.floor((at * words.length) / count), Math.floor(((at + 1) * words.length) / count));
      return texts.length < option.min || (texts.length === 0 && option.max === 0)
        ? undefined
        : occurrence(table, option, texts);
    });
    if (count > 0 && written.every((one) => one !== undefined)) return written;
  }
  return undefined;
}

function writeWith(
  option: OptionModel,
  held: Held,
  initial: unknown,
  table: SpellingTable,
  directory: string,
): Written[] | undefined {
  const { type, value } = held;
  const one = (texts: readonly string[], negated = false): Written[] | undefined => {
    const words = occurrence(table, option, texts, negated);
    return words && [words];
  };
  const items = option.role === 'constant' ? undefined : itemTexts(held, directory);
  switch (option.role) {
    case 'constant':
      return isEqual(type, value, option.spec.value) ? one([]) : undefined;
    case 'switch':
      return items && ((['true', 'false'].includes(items[0]!) && one([], items[0] === 'false')) || one(items));
    case 'count': {
      const times = Number(items?.[0]) - Number(initial);
      return (
        items &&
        (one(items) ?? (times > 0 && times <= MOST_REPEATS ? Array<Written>(times).fill(one([])![0]!) : undefined))
      );
    }
    default: {
      const words = items && wordsOfItems(type, items, option.min, option.max);
      const isImplicit = option.max === 0 && isEqual(type, value, option.spec.implicit);
      return (
        (words && occurrences(table, option, words, type.shape === 'single')) ?? (isImplicit ? one([]) : undefined)
      );
    }
  }
}

/** The occurrences that give a field its value, by the first of its options that can. */
export function optionWords(
  held: Held,
  initial: unknown,
  table: SpellingTable,
  directory: string,
): Written[] | undefined {
  const options = held.field.options.toSorted(
    (one, other) => Number(!!one.spec.deprecated) - Number(!!other.spec.deprecated),
  );
  for (const option of options) {
    const written = writeWith(option, held, initial, table, directory);
    if (written) return written;
  }
  return undefined;
}
