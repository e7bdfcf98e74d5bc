import { cwdOf } from '../host/host';
import { Matcher } from '../matching/matcher';
import type { Segment } from '../matching/occurrence';
import { placeWords } from '../matching/place-words';
import { COMPLETION_REQUEST } from '../model/built-ins';
import type { CommandNode } from '../model/command-node';
import type { Field } from '../model/model';
import { keysOf, variablesOf } from '../model/names';
import type { Subcommand } from '../model/subcommands';
import { Findings, Halt } from '../problems/finding';
import type { HelpRequested } from '../problems/help-requested';
import { loadWording } from '../problems/lazy-wording';
import { messagesWith, type Messages } from '../problems/messages';
import type { Source } from '../problems/problem';
import type { UsageError } from '../problems/usage-error';
import type { Wording } from '../problems/wording';
import { gather } from '../sources/gather';
import type { Gathering, Warning } from '../sources/taker';
import { wordsOf, type Argv } from '../syntax/argv';
import type { Expansion } from '../syntax/response-files';
import { checkFields, checkInstances } from './constraints';
import { fill } from './fill';
import { Filling, type FillingContext } from './filling';
import { checkPresence, dropOutranked, type Excuse } from './presence';
import { checkRepeats } from './repeats';
import { conceal } from './secrets';
import type { Settings } from '../model/settings';
import { takeOccurrences } from './take-occurrences';
import { applyTransforms } from './transforms';
import { cannotWait } from '../model/waiting';

const NO_WORDS: readonly string[] = [];

/** One bind, as the steps that it goes through. The synchronous and the asynchronous calls both drive it. */
export class Attempt implements FillingContext, Gathering, Wording {
  readonly findings = new Findings();
  readonly matcher: Matcher;
  /** The root's first, and the chosen command's last. */
  readonly takers: Filling[] = [];
  /** The words of a completion script's question, if that is what the command line is. */
  completionWords: readonly string[] | undefined = undefined;
  /** Why the bind ended without an instance. */
  stop: UsageError | HelpRequested | undefined = undefined;
  /** Text for `stop` that an async `complete` function has yet to give. */
  laterText: Promise<string> | undefined = undefined;
  warnings: Warning[] | undefined = undefined;
  waiting: Promise<unknown>[] | undefined = undefined;
  /** Whether prompts would have asked for what is missing, had there been no other problem. */
  excusesPrompts = false;
  private expansion: Expansion | undefined = undefined;
  private isHalted = false;
  private missed: Set<'env' | 'config'> | undefined = undefined;

  constructor(
    root: CommandNode,
    argv: Argv | undefined,
    readonly settings: Settings,
    private readonly mayWait: boolean,
  ) {
    this.matcher = new Matcher(root, this.readWords(root, argv), this.findings);
  }

  get directory(): string {
    return cwdOf(this.settings);
  }

  get messages(): Messages {
    return messagesWith(this.matcher.node.program.messages);
  }

  /** Whether so much of the command line is unknown that nothing can be called missing. */
  private get isLost(): boolean {
    return this.isHalted || this.matcher.isLost || this.expansion?.isWhole === false;
  }

  /** Matches up to the next lazy command, which it returns, or to the end. */
  match(): Subcommand | undefined {
    if (this.isHalted || this.completionWords) return undefined;
    try {
      const lazy = this.matcher.advance();
      if (!lazy && !this.isLost) this.matcher.finish();
      return lazy;
    } catch (error) {
      return this.halt(error);
    }
  }

  /** Converts a segment's words for the instance that was made for it. */
  adopt(segment: Segment, instance: object): void {
    const filling = new Filling(this, segment, instance);
    this.takers.push(filling);
    if (this.isHalted) return;
    placeWords(this.matcher, segment, filling.types.of, this.findings);
    takeOccurrences(filling);
    checkRepeats(filling);
  }

  gather(): void {
    if (!this.isLost) gather(this, this.settings);
  }

  checkValues(): void {
    for (const filling of this.takers) {
      applyTransforms(filling, filling.types.transformed);
      dropOutranked(filling);
      checkFields(filling, filling.types.constrained);
    }
  }

  checkPresence(findings = this.findings): void {
    if (this.isLost || this.matcher.isStandalone) return;
    for (const filling of this.takers) {
      if (filling.types.required.length > 0 || filling.node.model.groupRules.length > 0)
        checkPresence(filling, this.excuse(), findings);
    }
  }

  /** Fills the instances, and ends the bind if there was any problem. */
  finish(): void {
    for (const filling of this.takers) fill(filling);
    if (this.findings.count === 0 && !this.matcher.isStandalone) {
      for (const filling of this.takers) {
        if (filling.node.model.hasPredicates) checkInstances(filling);
      }
    }
    const { findings } = this;
    if (findings.count > 0) this.stop = loadWording().usageErrorOf(findings.listed(), this, findings.count);
  }

  locate(position: number): { index: number; source?: Source } {
    return this.expansion?.locate(position) ?? { index: position };
  }

  conceal(text: string): string {
    return conceal(text, this.takers);
  }

  warn(warning: Warning): void {
    (this.warnings ??= []).push(warning);
  }

  missFile(kind: 'env' | 'config'): void {
    (this.missed ??= new Set()).add(kind);
  }

  waitFor({ holder, member }: Field, promise: Promise<unknown>): void {
    if (!this.mayWait) throw cannotWait(promise, holder.target, 'has an async schema', member);
    (this.waiting ??= []).push(promise);
  }

  private excuse(): Excuse {
    return (field, filling) =>
      (this.excusesPrompts && !!field.spec.prompt) ||
      (!!this.missed?.has('env') && variablesOf(field, filling.node.program.envPrefix).length > 0) ||
      (!!this.missed?.has('config') && keysOf(field).length > 0) ||
      // The words after a subcommand's name are the subcommand's, so its parent can get none.
      (field.options.length === 0 && filling !== this.takers.at(-1));
  }

  private readWords(root: CommandNode, argv: Argv | undefined): readonly string[] {
    try {
      const words = wordsOf(argv);
      if (root.program.completion && words[0] === COMPLETION_REQUEST) {
        this.completionWords = words.slice(1);
        return NO_WORDS;
      }
      if (!root.syntax.responseFiles || !words.some((word) => word.startsWith('@'))) return words;
      const { expandResponseFiles } = require('../syntax/response-files') as typeof import('../syntax/response-files');
      this.expansion = expandResponseFiles(words, this.directory, this.findings);
      return this.expansion.words;
    } catch (error) {
      return this.halt(error) ?? NO_WORDS;
    }
  }

  private halt(error: unknown): undefined {
    if (!(error instanceof Halt)) throw error;
    this.findings.add(error.finding);
    this.isHalted = true;
  }
}
