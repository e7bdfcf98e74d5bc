import type { Line } from '../matching/line';
import { pathsNamed } from '../matching/paths-named';
import { readWord } from '../matching/read-word';
import { defaultsBelow } from '../model/commands/child-of';
import type { CommandNode } from '../model/commands/command-node';
import type { SpellingTable, Use } from '../model/commands/spellings';
import { TERMINATOR } from '../syntax/syntax';
import { firstSeparator } from '../syntax/word-shapes';

/** What people put between a name and its value, whatever the syntax says. */
const JOINER = /^[=: ]/;
/** What people put between them as a word of its own. */
const BETWEEN = ['=', ':', TERMINATOR];
const PREFIX = /^[^\p{L}\p{N}]*/u;

const isSecret = (use: Use | undefined): boolean => !!use?.option.field?.spec.secret;

/** The commands that a faulty line names, whatever their names were taken for, as by an option that lacked its value. */
function commandsMeant({ node, words, findings }: Line): CommandNode[] {
  const [turns = []] = findings.count > 0 ? pathsNamed(node.chain[0]!, words) : [];
  return turns.map((turn) => turn.node);
}

/** Tells by its place which part of each word may be a secret, whatever the word was taken for. */
export class SecretWords {
  private readonly tables: SpellingTable[];
  /** The secrets' spellings, in lower case and with a hyphen for whatever prefix they have. */
  private readonly names = new Set<string>();
  private readonly lengths: number[];
  /** For each word that a secret took, where its value starts. */
  private readonly taken = new Map<number, number>();
  private readonly hasSecretPositional: boolean;
  private readonly commandNames: ReadonlySet<number>;

  constructor(private readonly line: Line) {
    const nodes = [...new Set([...line.node.chain, ...defaultsBelow(line.node), ...commandsMeant(line)])];
    this.tables = nodes.some(({ model }) => model.secrets.length > 0) ? nodes.map(({ table }) => table) : [];
    const secrets = new Set(nodes.flatMap(({ model }) => model.secrets.map(({ name }) => name)));
    for (const table of this.tables) {
      for (const [spelling, use] of table.uses) {
        // A subcommand may have made a secret of its parent's option.
        const isMeant = isSecret(use) || secrets.has(use.option.field?.name ?? '');
        if (!isMeant || use.isNegation || table.letterOf(spelling) !== undefined) continue;
        const name = spelling.toLowerCase().replace(PREFIX, (prefix) => prefix && '-');
        this.names
          .add(name)
          .add(name.replace(/(?<=.)-/g, ''))
          .add(name.replace(/(?<=.)-/g, '_'));
      }
    }
    this.lengths = [...new Set([...this.names].map(({ length }) => length))].sort((one, other) => other - one);
    this.hasSecretPositional = line.node.model.secrets.some(({ positional }) => positional);
    this.commandNames = new Set(line.turns.filter(({ isNamed }) => isNamed).map(({ position }) => position));
    if (this.tables.length === 0) return;
    const matched = this.noteTakenWords();
    if (nodes.some(({ model }) => model.secrets.some(({ spec }) => spec.arity))) this.noteWordsMeant(matched);
  }

  /** How much of a word may be shown; `undefined` if all of it. */
  shownLength(position: number, isStray = false): number | undefined {
    // A response file that could not be read stands between two words.
    const word = this.line.words[position];
    if (this.tables.length === 0 || this.commandNames.has(position)) return undefined;
    // A stray word may be a secret that missed its place, or the second half of one with a space in it.
    if (isStray && (this.hasSecretPositional || this.holdsSecret(position - 1))) return 0;
    if (this.taken.has(position)) return this.taken.get(position);
    const start = word === undefined ? undefined : this.valueStart(word);
    // A value may itself start like a secret's name, and only a declared spelling is known to be none.
    const length = this.followsSpelling(position)
      ? Math.min(this.optionNameIn(word ?? '').length, start ?? Infinity)
      : start;
    return length === word?.length ? undefined : length;
  }

  /** Every text on the line that may be a secret. */
  texts(): string[] {
    const { words } = this.line;
    return this.tables.length > 0 ? words.map((word, at) => word.slice(this.shownLength(at) ?? word.length)) : [];
  }

  /** Returns the places of the secrets' occurrences. */
  private noteTakenWords(): Set<number> {
    const matched = new Set<number>();
    for (const segment of this.line.segments) {
      for (const { field, attached, position, end } of segment.occurrences) {
        if (!field?.spec.secret) continue;
        matched.add(position);
        if (attached) this.taken.set(position, this.line.words[position]!.length - attached.length);
        for (let at = position + 1; at < end; at++) this.taken.set(at, 0);
      }
    }
    return matched;
  }

  /** A secret of several words that was not matched, as among another command's words, would have taken them all. */
  private noteWordsMeant(matched: ReadonlySet<number>): void {
    let left = 0;
    this.line.words.forEach((word, at) => {
      const name = this.optionNameIn(word);
      if (name === '' && left-- > 0 && !this.taken.has(at)) this.taken.set(at, 0);
      if (name === '') return;
      const uses = this.tables.map((table) => table.find(name) ?? table.find(name.slice(0, -1)));
      const most = matched.has(at) ? 0 : (uses.find(isSecret)?.option.max ?? 0);
      left = name === word ? most : most - 1;
    });
  }

  private holdsSecret(position: number): boolean {
    // An empty word has nothing to hide, but still stands where the value does.
    return (
      position >= 0 &&
      (this.shownLength(position) !== undefined || (this.line.words[position] === '' && this.followsSpelling(position)))
    );
  }

  /** Whether the word before is a secret's spelling with no value, or that and a lone `=` or `--`. */
  private followsSpelling(position: number): boolean {
    const { words } = this.line;
    const before = Math.ceil(position) - 1;
    const word = BETWEEN.includes(words[before]!) ? words[before - 1] : words[before];
    return word !== undefined && this.valueStart(word) === word.length;
  }

  /** The declared spelling that a word starts with, which is never a secret; else nothing. */
  private optionNameIn(word: string): string {
    const names = this.tables.map((table) => {
      const separator = firstSeparator(word, 1, table.syntax);
      return table.find(word)
        ? word
        : separator > 0 && table.find(word.slice(0, separator))
          ? word.slice(0, separator + 1)
          : '';
    });
    return names.find(Boolean) ?? '';
  }

  /** Where the value starts in a word that spells a secret; `undefined` if it spells none. */
  private valueStart(word: string): number | undefined {
    const ends = [this.endOfName(word), ...this.tables.map((table) => endOfUse(table, word))];
    const end = ends.find((one) => one !== undefined);
    return end === undefined ? end : end + (JOINER.test(word.slice(end)) && !JOINER.test(word[end - 1]!) ? 1 : 0);
  }

  /** By how the word starts, with any prefix and in any case, unless it is the name of another option. */
  private endOfName(word: string): number | undefined {
    const prefix = PREFIX.exec(word)![0];
    const start = (prefix && '-') + word.slice(prefix.length, prefix.length + (this.lengths[0] ?? 0)).toLowerCase();
    const length = this.lengths.find((one) => one <= start.length && this.names.has(start.slice(0, one)));
    if (length === undefined) return undefined;
    const end = length + Math.max(prefix.length - 1, 0);
    return this.optionNameIn(word).length > end + 1 ? undefined : end;
  }
}

/** By what the matcher would make of the word: an abbreviation, or a letter in a cluster, after an unknown one too. */
function endOfUse(table: SpellingTable, word: string): number | undefined {
  const reading = readWord(table, word);
  const { shortPrefix, longPrefix } = table.syntax;
  if (reading.kind === 'option') return isSecret(reading) && !reading.isNegation ? word.length : undefined;
  if (reading.kind === 'cluster')
    return isSecret(reading.uses.at(-1)) ? word.length - (reading.attached?.length ?? 0) : undefined;
  if (reading.kind === 'ambiguous')
    return reading.suggestions.some((name) => isSecret(table.find(name))) ? reading.typed.length : undefined;
  const isLong = longPrefix.length > shortPrefix.length && word.startsWith(longPrefix);
  if (isLong || !word.startsWith(shortPrefix)) return undefined;
  let end = shortPrefix.length;
  for (const letter of word.slice(end)) {
    end += letter.length;
    if (isSecret(table.find(shortPrefix + letter))) return end;
  }
  return undefined;
}
