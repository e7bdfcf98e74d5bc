import type { CommandNode } from '../model/commands/command-node';
import type { Use } from '../model/commands/spellings';
import type { Subcommand, Subcommands } from '../model/commands/subcommands';
import { Halt, pastLimit, type Finding, type Findings } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { chooseCommand, settleCommand } from './choose-command';
import { reportMissingValue, reportUnexpectedValue, takeStranger } from './mistakes';
import { wordsTaken } from './option-values';
import { readWord } from './read-word';
import { Segment } from './segment';

/** A use of `--help`, `--version`, `--completion` or the `help` command. */
export interface Request {
  readonly topic: 'help' | 'version' | 'completion';
  /** For `--completion`: the option as typed, its place, and the shell that it names. */
  readonly use?: Use;
  readonly position?: number;
  readonly text?: string;
}

/** Goes through the words once, and sorts them into commands and occurrences. It converts nothing. */
export class Matcher {
  /** The place of the next word. */
  at = 0;
  /** The segment that words now go to, which is the last of `segments`. */
  segment: Segment;
  readonly segments: Segment[];
  /** The last command that was named; a default subcommand is chosen, but not named. */
  named: CommandNode;
  /** The subcommands that the next free word may choose from. */
  choices: Subcommands | undefined;
  request: Request | undefined = undefined;
  wantsHelpCommand = false;
  /** Whether every further word is positional. */
  optionsEnded = false;
  /** The place of the `--` that ended the options, or -1. */
  terminator = -1;
  /** Whether a `standalone` option was given. */
  isStandalone = false;
  /** Set by an unknown command: nothing after it can be judged. */
  isLost = false;
  /** Places of the words that `allowUnknown` set aside. */
  setAside: number[] | undefined = undefined;
  /** Places of the words right after an unknown option, which may have been meant as its values. */
  doubtful: Set<number> | undefined = undefined;
  /** The place at which the next free word would be doubtful. */
  nextDoubtful = -1;
  /** The place of a word that a misspelt option would have taken. It is not judged as a positional, nor echoed. */
  presumedValue = -1;

  constructor(
    /** The command that the words are now read for. */
    public node: CommandNode,
    readonly words: readonly string[],
    readonly findings: Findings,
  ) {
    this.named = node;
    this.choices = node.subcommands;
    this.segment = new Segment(node, words);
    this.segments = [this.segment];
  }

  /** Reads on to the end, or to a lazy command, which it returns; `enterNamed` then lets it go on. */
  advance(): Subcommand | undefined {
    const { words } = this;
    while (this.at < words.length) {
      const word = words[this.at]!;
      const reading = this.optionsEnded ? undefined : readWord(this.node.table, word);
      if (!reading || reading.kind === 'word') {
        const lazy = this.choices ? chooseCommand(this, word, this.choices) : this.takeFreeWord(word);
        if (lazy) return lazy;
      } else if (reading.kind === 'option') {
        this.takeOption(reading, undefined, this.at++);
      } else if (reading.kind === 'cluster') {
        this.takeCluster(reading.uses, reading.attached, this.at++);
      } else if (reading.kind === 'terminator') {
        this.optionsEnded = true;
        this.terminator = this.at++;
      } else {
        takeStranger(this, reading, word);
      }
    }
    return undefined;
  }

  /** Settles what an absent subcommand means. */
  finish(): void {
    if (this.choices || this.wantsHelpCommand) settleCommand(this);
  }

  report(finding: Finding): void {
    if (!this.isLost) this.findings.add(finding);
  }

  doubt(position: number): void {
    (this.doubtful ??= new Set()).add(position);
    this.nextDoubtful = position + 1;
  }

  takeCluster(uses: readonly Use[], attached: string | undefined, position: number): void {
    if (this.segment.size + uses.length > LIMITS.items) throw new Halt(pastLimit('items', { position }));
    for (let at = 0; at < uses.length; at++)
      this.takeOption(uses[at]!, at === uses.length - 1 ? attached : undefined, position);
  }

  private takeFreeWord(word: string): undefined {
    const position = this.at++;
    if (this.isLost) return;
    if (position === this.nextDoubtful) this.doubt(position);
    if (this.node.syntax.stopAtPositional && position !== this.presumedValue) this.optionsEnded = true;
    this.segment.freeRows.push(this.segment.size);
    this.segment.add(undefined, undefined, word, position, 0, position === this.presumedValue);
  }

  private takeOption(use: Use, attached: string | undefined, position: number): void {
    const { option } = use;
    const isAttached = attached !== undefined;
    const taken = option.max > 0 ? wordsTaken(use, isAttached, this.words, this.at, this.node.table) : 0;
    const given = isAttached ? taken + 1 : taken;
    const isUnexpected = isAttached && (use.isNegation || !option.takesAttached);
    const isFaulty = isUnexpected || given < option.min;
    this.at += taken;
    if (!option.field) {
      if (!isFaulty) this.request ??= { topic: option.role, use, position, text: attached ?? this.words[this.at - 1] };
    } else if (!this.isLost) {
      this.segment.add(option.field, use, attached, position, taken, isFaulty);
      if (option.isStandalone && !use.isNegation) this.isStandalone = true;
    }
    if (isUnexpected) reportUnexpectedValue(this, use, position);
    else if (isFaulty) reportMissingValue(this, use, position, given);
  }
}
