import type { SpellingTable, Use } from '../model/spellings';
import type { Finding } from '../problems/finding';
import { loadWording } from '../problems/lazy-wording';
import type { CommandNode } from '../model/command-node';
import type { Unknown } from './read-word';

/** `-force` for `--force` is worth a look at every name only for the first few; later ones are never listed. */
const MOST_COMPARED = 100;

function visibleSpellings(table: SpellingTable, typed: string): string[] {
  const wantsNegation = /^\W*no/i.test(typed);
  return [...table.uses.values()]
    .filter(({ option, isNegation }) => !option.spec.hidden && (wantsNegation || !isNegation))
    .map((use) => use.typed);
}

/** The finding for an unknown option, and what else in its word still counts. */
export function unknownOption(
  reading: Unknown,
  node: CommandNode,
  position: number,
  earlierFindings: number,
): { finding: Finding; uses: readonly Use[] } {
  const { table, syntax } = node;
  const { whole = reading.typed, uses = [] } = reading;
  const candidates = (): string[] => visibleSpellings(table, whole);
  const isCluster = whole !== reading.typed;
  const longNames =
    isCluster && earlierFindings < MOST_COMPARED ? candidates().filter((name) => !table.letterOf(name)) : [];
  const meant = longNames.length > 0 ? loadWording().suggest(whole, longNames) : [];
  // Where long names have the short prefix, a word that starts with no known letter is no cluster to its user.
  const readsAsName =
    (syntax.singleDashLong || syntax.shortPrefix === syntax.longPrefix) && !whole.startsWith(uses[0]?.typed ?? '\0');
  const option = meant.length > 0 || readsAsName ? whole : reading.typed;
  return {
    finding: {
      code: 'unknown-option',
      facts: { option, asValue: node.model.positionals.length > 0 && !syntax.allowUnknown },
      position,
      suggestions: meant.length > 0 ? meant : reading.suggestions,
      near: { typed: option, candidates },
    },
    // A long name that lacks a dash is not a cluster, but `-help` should still get help.
    uses:
      meant.length > 0 || readsAsName
        ? uses.slice(0, 1).filter((use) => !use.option.field && whole.startsWith(use.typed))
        : uses,
  };
}
