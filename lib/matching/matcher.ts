import type { CommandNode } from '../model/command-node';
import type { Use } from '../model/spellings';
import type { Subcommand, Subcommands } from '../model/subcommands';
import { Halt, pastLimit, type Finding, type Findings } from '../problems/finding';
import { LIMITS, LISTED_PROBLEMS } from '../problems/limits';
import { TERMINATOR } from '../syntax/syntax';
import { commandsNamed, isHelpCommand, missingCommand, unknownCommand } from './find-command';
import { Occurrence, Segment } from './occurrence';
import { missingValue, refusesAttached, textsOf } from './option-values';
import { readWord, type Ambiguous, type Reading, type Unknown } from './read-word';
import { diagnose } from './unknown-option';

/** A use of `--help`, `--version`, `--completion` or the `help` command. */
export interface Request {
  readonly topic: 'help' | 'version' | 'completion';
  readonly occurrence?: Occurrence;
}

function knows(node: CommandNode, word: string): boolean {
  const { kind } = readWord(node.table, word);
  if (kind === 'option' || kind === 'cluster') return true;
  const next = node.subcommands?.default;
  return !!next && knows(node.child(next), word);
}

/** Goes through the words once, and sorts them into commands and occurrences. It converts nothing. */
export class Matcher {
  readonly segments: Segment[];
  /** The command that the words are now read for. */
  node: CommandNode;
  /** The last command that was named; a default subcommand is chosen, but not named. */
  named: CommandNode;
  /** The subcommands that the next free word may choose from. */
  choices: Subcommands | undefined;
  request: Request | undefined;
  /** Whether every further word is positional. */
  optionsEnded = false;
  /** The place of the `--` that ended the options. */
  terminator = Infinity;
  /** Set by an unknown command: nothing after it can be judged. */
  isLost = false;
  /** Whether a `standalone` option was given. */
  isStandalone = false;
  /** Places of the words that `allowUnknown` set aside. */
  setAside: number[] | undefined;
  /** Places of the words right after an unknown option, which may have been meant as its values. */
  doubtful: Set<number> | undefined;

  private segment: Segment;
  private at = 0;
  private lastUnknown = -2;
  /** The place of a word that a misspelt option would have taken. It is not judged as a positional, nor echoed. */
  private presumedValue = -1;
  private wantsHelpCommand = false;

  constructor(
    root: CommandNode,
    readonly words: readonly string[],
    private readonly findings: Findings,
  ) {
    this.node = this.named = root;
    this.choices = root.subcommands;
    this.segment = new Segment(root);
    this.segments = [this.segment];
  }

  /** Reads on to the end, or to a lazy command, which it returns; `enterNamed` then lets it go on. */
  advance(): Subcommand | undefined {
    const { words } = this;
    while (this.at < words.length) {
      const word = words[this.at]!;
      const reading: Reading | undefined = this.optionsEnded ? undefined : readWord(this.node.table, word);
      if (!reading || reading.kind === 'word') {
        const lazy = this.choices ? this.chooseCommand(word, this.choices) : this.takeFreeWord(word);
        if (lazy) return lazy;
      } else if (reading.kind === 'option') {
        this.takeOption(reading, this.at++);
      } else if (reading.kind === 'cluster') {
        this.takeCluster(reading.uses, this.at++);
      } else if (reading.kind === 'terminator') {
        this.optionsEnded = true;
        this.terminator = this.at++;
      } else {
        this.takeStranger(reading, word);
      }
    }
    return undefined;
  }

  enterNamed(entry: Subcommand, loaded?: unknown): void {
    this.enter(this.node.child(entry, loaded));
    this.named = this.node;
  }

  /** Settles what an absent subcommand means. */
  finish(): void {
    if (this.wantsHelpCommand && !this.isLost) this.request ??= { topic: 'help' };
    if (this.request || this.isLost) return;
    while (this.choices?.default) this.enter(this.node.child(this.choices.default));
    if (!this.choices || this.isStandalone || this.node.spec.subcommandOptional) return;
    if (!this.doubtful) this.findings.add(missingCommand(this.choices, this.words.length));
    else this.isLost = true;
  }

  private report(finding: Finding): void {
    if (!this.isLost) this.findings.add(finding);
  }

  private enter(child: CommandNode): void {
    if (child.extendsParent) {
      this.segment.node = child;
      for (const occurrence of this.segment.occurrences) this.inherit(occurrence, child);
    } else {
      this.segments.push((this.segment = new Segment(child)));
    }
    this.node = child;
    this.choices = child.subcommands;
  }

  /** Points an option that stood before a subcommand's name at the subclass's own field. */
  private inherit(occurrence: Occurrence, child: CommandNode): void {
    if (!occurrence.field) return;
    const { subject: option, position } = occurrence;
    occurrence.field = child.model.fieldsByName.get(occurrence.field.name);
    if (!occurrence.field) this.report({ code: 'unknown-option', facts: { option, asValue: false }, position });
  }

  private chooseCommand(word: string, choices: Subcommands): Subcommand | undefined {
    const { node } = this;
    const found = this.optionsEnded ? [] : commandsNamed(node, choices, word);
    if (found.length === 1) {
      this.at++;
      if (found[0]!.load) return found[0];
      this.enterNamed(found[0]!);
    } else if (!this.optionsEnded && isHelpCommand(node, word)) {
      this.wantsHelpCommand = true;
      this.at++;
    } else if (this.at === this.lastUnknown + 1 && found.length === 0) {
      this.doubt(this.at++);
    } else if (found.length === 0 && choices.default && !this.wantsHelpCommand) {
      this.enter(node.child(choices.default));
    } else {
      const isPositional = found.length === 0 && !this.wantsHelpCommand && node.model.positionals.length > 0;
      const isSurplus = this.optionsEnded && node.spec.subcommandOptional;
      if (!isPositional && !isSurplus) this.loseTrack(word, choices, found);
      this.choices = undefined;
    }
    return undefined;
  }

  private loseTrack(word: string, choices: Subcommands, rivals: Subcommand[]): void {
    const shown = this.followsSecret() ? '…' : word;
    this.report(this.optionsEnded ? missingCommand(choices, this.at) : unknownCommand(choices, shown, rivals, this.at));
    this.isLost = true;
  }

  private followsSecret(): boolean {
    const last = this.segment.occurrences.at(-1);
    return !!last?.field?.spec.secret && last.end === this.at && last.texts.length === 0;
  }

  private doubt(position: number): void {
    (this.doubtful ??= new Set()).add(position);
    this.lastUnknown = position;
  }

  private takeFreeWord(word: string): undefined {
    const position = this.at++;
    if (this.isLost) return;
    if (position === this.lastUnknown + 1) this.doubt(position);
    else if (this.node.syntax.stopAtPositional) this.optionsEnded = true;
    const occurrence = new Occurrence(undefined, undefined, position, [word]);
    occurrence.isFaulty = position === this.presumedValue;
    this.segment.occurrences.push(occurrence);
    this.segment.freeWords.push(occurrence);
  }

  private takeCluster(uses: readonly Use[], position: number): void {
    if (this.segment.occurrences.length + uses.length > LIMITS.items) throw new Halt(pastLimit('items', { position }));
    for (const use of uses) this.takeOption(use, position);
  }

  private takeOption(use: Use, position: number): void {
    const { option, attached } = use;
    const texts = textsOf(use, this.words, this.at, this.node.table);
    this.at += attached === undefined ? texts.length : texts.length - 1;
    const occurrence = new Occurrence(option.field, use, position, texts);
    if (texts.length < option.min) {
      this.reportMissingValue(occurrence, use);
    } else if (attached !== undefined && refusesAttached(use)) {
      occurrence.isFaulty = true;
      this.report({ code: 'unexpected-value', facts: { option: use.typed }, field: option.field?.name, position });
    }
    if (option.field) {
      if (!this.isLost) this.segment.occurrences.push(occurrence);
      if (option.isStandalone && !use.isNegation) this.isStandalone = true;
    } else if (!occurrence.isFaulty) {
      this.request ??= { topic: option.role, occurrence };
    }
  }

  private reportMissingValue(occurrence: Occurrence, use: Use): void {
    const { table, syntax } = this.node;
    const next = this.words[this.at];
    occurrence.isFaulty = true;
    this.report({
      ...missingValue(use, occurrence.texts.length, next === TERMINATOR ? undefined : next, table),
      position: occurrence.position,
    });
    // A word that is no option either was meant as the value, and the tip has dealt with it.
    if (next !== undefined && !syntax.allowUnknown && readWord(table, next).kind === 'unknown') this.at++;
  }

  private takeStranger(reading: Unknown | Ambiguous, word: string): void {
    const fallback = this.choices?.default;
    if (fallback && reading.kind === 'unknown' && knows(this.node.child(fallback), word)) {
      return this.enter(this.node.child(fallback));
    }
    const position = this.at++;
    if (reading.kind === 'ambiguous') {
      this.report({
        code: 'ambiguous-option',
        facts: { option: reading.typed },
        suggestions: reading.suggestions,
        position,
      });
    } else if (this.node.syntax.allowUnknown) {
      return void (this.setAside ??= []).push(position);
    } else {
      const isListed = this.findings.count < LISTED_PROBLEMS;
      const { finding, uses, wantsNextWord } = diagnose(reading, word, this.node, position, isListed);
      if (wantsNextWord) this.presumedValue = this.at;
      this.report(finding);
      this.takeCluster(uses, position);
    }
    this.lastUnknown = this.at - 1;
  }
}
