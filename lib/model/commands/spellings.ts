import { definitionError } from '../../problems/definition-error';
import type { FullSyntax } from '../../syntax/syntax';
import { isOneCharacter } from '../../syntax/word-shapes';
import { findInAnyCase } from './any-case';
import type { Model, OptionModel } from '../model';

/** `--help`, `--version` or `--completion`. */
export interface BuiltInOption {
  readonly role: 'help' | 'version' | 'completion';
  readonly field: undefined;
  readonly spec: OptionModel['spec'];
  readonly spellings: readonly string[];
  readonly takesAttached: boolean;
  readonly hyphenValues?: undefined;
  readonly min: number;
  readonly max: number;
}

/** One way in which a word, or part of one, names an option. */
export interface Use {
  readonly kind: 'option';
  readonly option: OptionModel | BuiltInOption;
  /** As it was typed, without its value. */
  readonly typed: string;
  readonly isNegation: boolean;
}

function spellingsOf({ short, long, aliases }: OptionModel, { shortPrefix, longPrefix }: FullSyntax): string[] {
  const spellings = short === undefined ? [] : [shortPrefix + short];
  if (long !== undefined) spellings.push(longPrefix + long);
  return aliases.length > 0 ? Array.from(new Set(spellings.concat(aliases))) : spellings;
}

/** Every spelling of one command, in one syntax. */
export class SpellingTable {
  readonly uses = new Map<string, Use>();
  /** The spellings that may stand in a cluster, by their letter. */
  readonly letters = new Map<string, Use>();

  constructor(
    model: Model,
    readonly syntax: FullSyntax,
    readonly builtIns: readonly BuiltInOption[],
  ) {
    model.options.forEach((option) =>
      spellingsOf(option, syntax).forEach((spelling) => this.claim(spelling, option, model)),
    );
    // A spelling that a member declares belongs to the member, so these only take what is left.
    model.options.forEach((option) =>
      this.possibleNegations(option).forEach((negation) => this.offer(negation, option, true)),
    );
    builtIns.forEach((option) => option.spellings.forEach((spelling) => this.offer(spelling, option, false)));
  }

  /** The letter of a short name or one-letter alias. */
  letterOf(spelling: string): string | undefined {
    const { shortPrefix } = this.syntax;
    const letter = spelling.slice(shortPrefix.length);
    return spelling.startsWith(shortPrefix) && isOneCharacter(letter) ? letter : undefined;
  }

  /** Whether a spelling is a long name: it has the long prefix, and is more than a short name that has it too. */
  isLong(spelling: string): boolean {
    return spelling.startsWith(this.syntax.longPrefix) && this.letterOf(spelling) === undefined;
  }

  /** The use of a spelling as it was typed; with `ignoreCase`, else of the only one that differs just in case. */
  find(typed: string): Use | undefined {
    return this.uses.get(typed) ?? (this.syntax.ignoreCase ? findInAnyCase(this, typed) : undefined);
  }

  /** The spellings that an option ended up with. */
  spellingsFor(option: Use['option'], negations = false): string[] {
    const own = option.field ? spellingsOf(option, this.syntax) : option.spellings;
    const wanted = negations ? this.possibleNegations(option) : own;
    return wanted.filter((spelling) => {
      const use = this.uses.get(spelling);
      return use?.option === option && use.isNegation === negations;
    });
  }

  private possibleNegations(option: Use['option']): string[] {
    if (option.role !== 'switch' || option.spec.negatable === false) return [];
    const { longPrefix } = this.syntax;
    return spellingsOf(option, this.syntax)
      .filter((spelling) => this.isLong(spelling) && !spelling.startsWith('no-', longPrefix.length))
      .map((spelling) => `${longPrefix}no-${spelling.slice(longPrefix.length)}`);
  }

  private claim(spelling: string, option: OptionModel, model: Model): void {
    const rival = this.uses.get(spelling)?.option;
    if (rival?.field && rival !== option) {
      const fault = `shares the spelling '${spelling}' with '${rival.field.name}'`;
      throw definitionError(model.target, { member: option.field.name, fault, fix: 'give one of them another name' });
    }
    this.offer(spelling, option, false);
  }

  private offer(typed: string, option: Use['option'], isNegation: boolean): void {
    if (this.uses.has(typed)) return;
    const use: Use = { kind: 'option', option, typed, isNegation };
    this.uses.set(typed, use);
    const letter = this.letterOf(typed);
    if (letter !== undefined) this.letters.set(letter, use);
  }
}
