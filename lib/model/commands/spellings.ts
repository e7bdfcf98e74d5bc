import type { Class } from '../../converters/value-type';
import { definitionError } from '../../problems/definition-error';
import { TERMINATOR, type FullSyntax } from '../../syntax/syntax';
import { isOneCharacter } from '../../syntax/word-shapes';
import type { OptionModel } from '../model';

/** `--help`, `--version` or `--completion`. */
export interface BuiltInOption {
  readonly role: 'help' | 'version' | 'completion';
  readonly field: undefined;
  readonly spec: OptionModel['spec'];
  readonly spellings: readonly string[];
  readonly takesAttached: boolean;
  readonly hyphenValues?: undefined;
  readonly implicit?: undefined;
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

/** `out-dir` as `outDir`, and `no-out-dir` as `no-outDir`; a name of a member that starts so is also `noOutDir`. */
function camelCasesOf(name: string, isNegation: boolean): string[] {
  const camel = (text: string): string => text.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
  const negated = name.startsWith('no-') ? [`no-${camel(name.slice(3))}`] : [];
  return isNegation ? negated : [camel(name), ...negated];
}

/** Every spelling of one command, in one syntax. */
export class SpellingTable {
  readonly uses = new Map<string, Use>();
  /** The spellings that may stand in a cluster, by their letter. */
  readonly letters = new Map<string, Use>();
  /** By each ASCII code, 1 if a prefix, a spelling or `--` starts with it. */
  private readonly initials = new Uint8Array(0x80);
  /** What `camelCase` adds, and every spelling in lower case for `ignoreCase`. Each is made when first needed. */
  private camelCased: Map<string, Use> | undefined;
  private folded: Map<string, Use | undefined> | undefined;

  /** Throws a `DefinitionError` about `target` if two options share a spelling. */
  constructor(
    options: readonly OptionModel[],
    readonly syntax: FullSyntax,
    readonly builtIns: readonly BuiltInOption[],
    target: Class,
  ) {
    for (const start of [syntax.shortPrefix, syntax.longPrefix, TERMINATOR]) this.initials[start.charCodeAt(0)] = 1;
    options.forEach((option) =>
      spellingsOf(option, syntax).forEach((spelling) => this.claim(spelling, option, target)),
    );
    // A spelling that a member declares belongs to the member, so these only take what is left.
    options.forEach((option) =>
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

  /** Whether a word's first character shows that it is no option, as with most values. It spares them every lookup. */
  isPlain(word: string): boolean {
    return this.initials[word.charCodeAt(0)] === 0 && !this.syntax.ignoreCase;
  }

  /** The use of a spelling as it was typed; else of what it is in camel case, or in any case, if the syntax allows. */
  find(typed: string): Use | undefined {
    const use = this.uses.get(typed) ?? (this.syntax.camelCase ? this.inCamelCase().get(typed) : undefined);
    if (use || !this.syntax.ignoreCase) return use;
    const alike = this.inLowerCase().get(typed.toLowerCase());
    return alike && { ...alike, typed };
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

  /** Adds a spelling, unless it is taken. */
  offer(typed: string, option: Use['option'], isNegation: boolean): void {
    if (this.uses.has(typed)) return;
    const use: Use = { kind: 'option', option, typed, isNegation };
    this.uses.set(typed, use);
    this.initials[typed.charCodeAt(0)] = 1;
    const letter = this.letterOf(typed);
    if (letter !== undefined) this.letters.set(letter, use);
  }

  private inCamelCase(): Map<string, Use> {
    const { longPrefix } = this.syntax;
    return (this.camelCased ??= new Map(
      [...this.uses.values()]
        .filter(({ typed }) => this.isLong(typed))
        .flatMap((use) =>
          camelCasesOf(use.typed.slice(longPrefix.length), use.isNegation).map(
            (name) => [longPrefix + name, { ...use, typed: longPrefix + name }] as const,
          ),
        )
        .filter(([typed]) => !this.uses.has(typed)),
    ));
  }

  /** Where members differ only in case neither matches, and a built-in option gives way to a member. */
  private inLowerCase(): Map<string, Use | undefined> {
    if (this.folded) return this.folded;
    const folded = (this.folded = new Map<string, Use | undefined>());
    for (const [spelling, use] of [...this.uses, ...(this.syntax.camelCase ? this.inCamelCase() : [])]) {
      const key = spelling.toLowerCase();
      const isContested = folded.has(key) && folded.get(key)?.option !== use.option;
      if (!isContested) folded.set(key, use);
      else if (use.option.field) folded.set(key, undefined);
    }
    return folded;
  }

  private possibleNegations(option: Use['option']): string[] {
    if (!option.field) return [];
    const { negatable, negatedValue } = option.spec;
    if (option.role === 'switch' ? negatable === false : negatedValue === undefined) return [];
    const { longPrefix } = this.syntax;
    return spellingsOf(option, this.syntax)
      .filter((spelling) => this.isLong(spelling) && !spelling.startsWith('no-', longPrefix.length))
      .map((spelling) => `${longPrefix}no-${spelling.slice(longPrefix.length)}`);
  }

  private claim(spelling: string, option: OptionModel, target: Class): void {
    const rival = this.uses.get(spelling)?.option;
    if (rival?.field && rival !== option) {
      const fault = `shares the spelling '${spelling}' with '${rival.field.name}'`;
      throw definitionError(target, { member: option.field.name, fault, fix: 'give one of them another name' });
    }
    this.offer(spelling, option, false);
  }
}
