import { wordsTaken } from '../matching/option-values';
import { readWord } from '../matching/read-word';
import type { Cluster } from '../matching/reading';
import type { SpellingTable } from '../model/commands/spellings';
import type { OptionModel } from '../model/model';

/** One occurrence as words. */
export type Written = readonly string[];

function readsAs(table: SpellingTable, words: Written, option: OptionModel, texts: readonly string[]): boolean {
  const reading = readWord(table, words[0]!);
  const { uses = [], attached } = reading.kind === 'option' ? { uses: [reading] } : (reading as Partial<Cluster>);
  if (reading.kind === 'unknown' || uses.length !== 1 || uses[0]!.option !== option) return false;
  const taken = wordsTaken(uses[0]!, attached !== undefined, { words, at: 1, end: words.length, table });
  return taken === words.length - 1 && attached === (texts.length > taken ? texts[0] : undefined);
}

/** The first way to write one occurrence that the matcher reads back as it was meant. */
export function optionWords(
  table: SpellingTable,
  option: OptionModel,
  texts: readonly string[],
  isNegation = false,
): Written | undefined {
  if (texts.length < option.min && !isNegation) return undefined;
  const [first, ...rest] = texts;
  const spellings = table
    .spellingsFor(option, isNegation)
    .sort((one, other) => Number(table.isLong(other)) - Number(table.isLong(one)));
  const forms = spellings.flatMap((spelling) => {
    if (first === undefined) return [[spelling]];
    const attached = table.syntax.separators.map((separator) => [spelling + separator + first, ...rest]);
    return [...attached, [spelling, ...texts], [spelling + first, ...rest]];
  });
  return forms.find((words) => readsAs(table, words, option, texts));
}
