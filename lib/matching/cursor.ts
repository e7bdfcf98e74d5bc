import type { CommandNode } from '../model/commands/command-node';
import type { SpellingTable, Use } from '../model/commands/spellings';
import type { Subcommands } from '../model/commands/subcommands';
import { Findings, type Finding } from '../problems/finding';
import type { Expansion } from '../syntax/response-files.feature';
import type { Line, Request, Turn } from './line';
import { Occurrence } from './occurrence';
import { Segment } from './segment';

/** The words to match, and what went wrong in getting them. */
export interface Words {
  readonly words: readonly string[];
  readonly expansion?: Expansion;
  readonly findings?: Findings;
  /** Whether the user has no command line, and so cannot be asked for a subcommand. */
  readonly hasNoLine?: boolean | undefined;
}

/** A line while it is being read. */
export class Cursor implements Line {
  readonly words: readonly string[];
  readonly expansion: Expansion | undefined;
  readonly findings: Findings;
  node: CommandNode;
  named: CommandNode;
  readonly turns: Turn[] = [];
  readonly segments: Segment[];
  request: Request | undefined = undefined;
  terminator = -1;
  readonly setAside: number[] = [];
  doubtful: Set<number> | undefined = undefined;
  isLost = false;
  lacksCommand = false;

  /** The place of the next word. */
  at = 0;
  /** The place of the first word that is not to be read yet. */
  end: number;
  /** The segment that words now go to, which is the last of `segments`. */
  segment: Segment;
  /** The spellings that hold here. */
  table: SpellingTable;
  /** The subcommands that the next free word may choose from. */
  choices: Subcommands | undefined;
  readonly hasNoLine: boolean;
  wantsHelpCommand = false;
  /** Whether every further word is positional. */
  optionsEnded = false;
  /** The names of the fields whose last occurrence so far is a `standalone` option that is on. */
  standalones: Set<string> | undefined = undefined;
  /** The place at which the next free word would be doubtful. */
  nextDoubtful = -1;
  /** The place of a word that a misspelt option would have taken. It is not judged as a positional, nor echoed. */
  presumedValue = -1;

  constructor(root: CommandNode, { words, expansion, findings, hasNoLine = false }: Words) {
    this.hasNoLine = hasNoLine;
    this.words = words;
    this.end = words.length;
    this.expansion = expansion;
    this.findings = new Findings().addAll(findings);
    this.node = this.named = root;
    this.table = root.table;
    this.choices = root.subcommands;
    this.segment = new Segment(root);
    this.segments = [this.segment];
  }

  get isStandalone(): boolean {
    return !!this.standalones?.size;
  }

  report(finding: Finding): void {
    if (!this.isLost) this.findings.add(finding);
  }

  /** Adds an option's occurrence to the segment, or with no `use` a free word. */
  record(use: Use | undefined, attached: string | undefined, position: number, taken: number, isFaulty: boolean): void {
    const { occurrences, freeWords } = this.segment;
    const occurrence = new Occurrence(
      this.words,
      occurrences.length,
      use?.option.field,
      use,
      attached,
      position,
      taken,
      isFaulty,
    );
    occurrences.push(occurrence);
    if (!use) freeWords.push(occurrence);
  }

  doubt(position: number): void {
    (this.doubtful ??= new Set()).add(position);
    this.nextDoubtful = position + 1;
  }

  /** Lets a subcommand take over. If it is named, its name is the next word. */
  enter(node: CommandNode, isNamed: boolean): void {
    this.turns.push({ node, position: this.at, isNamed });
    if (node.extendsParent) this.segment.inherit(node);
    else this.segments.push((this.segment = new Segment(node)));
    this.node = node;
    this.table = node.table;
    this.choices = node.subcommands;
    if (!isNamed) return;
    this.named = node;
    this.at++;
  }
}
