import type { CommandNode } from '../model/commands/command-node';
import type { SpellingTable, Use } from '../model/commands/spellings';
import type { Finding } from '../problems/finding';
import { suggest } from '../problems/suggest';
import type { Unknown } from './read-word';

/** What to make of an unknown option. */
export interface Diagnosis {
  readonly finding: Finding;
  /** The other options in its word that still count. */
  readonly uses: readonly Use[];
  /** Whether it looks like a slip for an option that would have taken the next word. */
  readonly wantsNextWord: boolean;
}

function suggestionsFor(table: SpellingTable, typed: string, longOnly: boolean): string[] {
  const wantsNegation = /^\W*no/i.test(typed);
  const shown = [...table.uses.values()].filter(
    ({ option, isNegation }) => !option.spec.hidden && (wantsNegation || !isNegation),
  );
  const names = shown.map((use) => use.typed).filter((name) => !longOnly || table.letterOf(name) === undefined);
  return suggest(typed, names);
}

/** `isListed` is false once there are so many problems that suggestions would never be seen. */
export function diagnose(
  reading: Unknown,
  word: string,
  node: CommandNode,
  position: number,
  isListed: boolean,
): Diagnosis {
  const { table, syntax, model } = node;
  const { typed, whole = typed, uses = [] } = reading;
  // `-force` is more likely `--force` than a cluster with a wrong letter in it.
  const longNames = isListed && whole !== typed ? suggestionsFor(table, whole, true) : [];
  const sharesPrefix = syntax.singleDashLong || syntax.shortPrefix === syntax.longPrefix;
  const startsKnown = uses.length > 0 && whole.startsWith(uses[0]!.typed);
  const isName = longNames.length > 0 || (sharesPrefix && !startsKnown);
  const suggestions = reading.suggestions ?? (isName || !isListed ? longNames : suggestionsFor(table, typed, false));
  const facts = { option: isName ? whole : typed, asValue: model.positionals.length > 0 };
  return {
    finding: { code: 'unknown-option', facts, position, suggestions },
    // Still, `-help` gets help.
    uses: isName ? uses.slice(0, 1).filter(({ option }) => startsKnown && !option.field) : uses,
    wantsNextWord: word === facts.option && !!table.uses.get(suggestions[0] ?? '')?.option.min,
  };
}
