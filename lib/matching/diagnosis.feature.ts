import { defaultsBelow } from '../model/commands/child-of';
import type { SpellingTable, Use } from '../model/commands/spellings';
import type { Finding } from '../problems/finding';
import { suggest } from '../problems/suggest';
import type { Cursor } from './cursor';
import type { Unknown } from './reading';

/** What to make of an unknown option. */
export interface Diagnosis {
  readonly finding: Finding;
  /** The other options in its word that still count. */
  readonly uses: readonly Use[];
  /** Whether it looks like a slip for an option that would have taken the next word. */
  readonly wantsNextWord: boolean;
}

function suggestionsFor(tables: readonly SpellingTable[], typed: string, longOnly: boolean): string[] {
  const wantsNegation = /^\W*no/i.test(typed);
  const names = tables.flatMap((table) =>
    [...table.uses.values()]
      .filter(({ option, isNegation }) => !option.spec.hidden && (wantsNegation || !isNegation))
      .map((use) => use.typed)
      .filter((name) => !longOnly || table.letterOf(name) === undefined),
  );
  return suggest(typed, names);
}

/** `isListed` is false once there are so many problems that suggestions would never be seen. */
export function diagnose(reading: Unknown, cursor: Cursor, position: number, isListed: boolean): Diagnosis {
  const { node, table, choices } = cursor;
  const { typed, whole = typed, uses = [] } = reading;
  const defaults = choices ? defaultsBelow(node) : [];
  const tables = [table, ...defaults.map((below) => below.table)];
  // `-force` is more likely `--force` than a cluster with a wrong letter in it.
  const longNames = isListed && whole !== typed ? suggestionsFor(tables, whole, true) : [];
  const sharesPrefix = table.syntax.singleDashLong || table.syntax.shortPrefix === table.syntax.longPrefix;
  const startsKnown = uses.length > 0 && whole.startsWith(uses[0]!.typed);
  const isName = longNames.length > 0 || (sharesPrefix && !startsKnown);
  const suggestions = reading.suggestions ?? (isName || !isListed ? longNames : suggestionsFor(tables, typed, false));
  const option = { quoted: isName ? whole : typed, at: position };
  const asValue = [node, ...defaults].some(({ model }) => model.positionals.length > 0);
  const meant = tables.map(({ uses: all }) => all.get(suggestions[0] ?? '')).find(Boolean);
  return {
    finding: { code: 'unknown-option', facts: { option, asValue }, position, suggestions },
    // Still, `-help` gets help.
    uses: isName ? uses.slice(0, 1).filter((use) => startsKnown && !use.option.field) : uses,
    wantsNextWord: cursor.words[position] === option.quoted && !!meant?.option.min && !meant.isNegation,
  };
}
