import type { ConverterContext } from '../converters/converter';
import { cwdOf } from '../host/host';
import { Matcher } from '../matching/matcher';
import { placeWords } from '../matching/place-words';
import type { Segment } from '../matching/segment';
import { COMPLETION_REQUEST } from '../model/commands/built-ins';
import type { CommandNode } from '../model/commands/command-node';
import type { Settings } from '../model/settings';
import type { Subcommand } from '../model/commands/subcommands';
import { Findings, Halt } from '../problems/finding';
import type { HelpRequested } from '../problems/help-requested';
import type { UsageError } from '../problems/usage-error';
import type { Warning } from '../sources/taker';
import { wordsOf, type Argv } from '../syntax/argv';
import { expandResponseFiles, type Expansion } from '../syntax/response-files';
import { checkInstances, checkValues } from './constraints';
import { errorOf } from './error-of';
import { fill } from './fill';
import { Filling } from './filling';
import { checkPresence } from './presence';
import { checkRepeats } from './repeats';
import { gatherInto } from './source-taker';
import { takeOccurrences } from './take-occurrences';

/**
 * One bind, as the steps that it goes through. The synchronous and the asynchronous calls both drive it. Each step
 * first asks whether the class has any use for it, so that the code of an unused feature never loads.
 */
export class Attempt implements ConverterContext {
  readonly findings = new Findings();
  readonly matcher: Matcher;
  /** The root's first, and the chosen command's last. */
  readonly fillings: Filling[] = [];
  /** The words of a completion script's question, if that is what the command line is. */
  completionWords: readonly string[] | undefined = undefined;
  /** Why the bind ended without an instance. */
  stop: UsageError | HelpRequested | undefined = undefined;
  /** Text for `stop` that an async `complete` function has yet to give. */
  laterText: Promise<string> | undefined = undefined;
  warnings: Warning[] | undefined = undefined;
  expansion: Expansion | undefined = undefined;
  /** The kinds of file that could not be read, so that a field may only seem to be missing. */
  missedFiles: Set<'env' | 'config'> | undefined = undefined;
  /** Whether prompts would have asked for what is missing, had there been no other problem. */
  excusesPrompts = false;
  private isHalted = false;

  constructor(
    root: CommandNode,
    argv: Argv | undefined,
    readonly settings: Settings,
    /** Collects what async schemas promise. A call that cannot wait has none. */
    readonly waiting: Promise<unknown>[] | undefined,
  ) {
    this.matcher = new Matcher(root, this.readWords(root, argv) ?? [], this.findings);
  }

  get directory(): string {
    return cwdOf(this.settings);
  }

  /** Whether so much of the command line is unknown that nothing can be called missing. */
  private get isLost(): boolean {
    return this.isHalted || this.matcher.isLost || this.expansion?.isWhole === false;
  }

  /** Matches up to the next lazy command, which it returns, or to the end. */
  match(): Subcommand | undefined {
    if (this.completionWords) return undefined;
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
    this.fillings.push(filling);
    if (this.isHalted) return;
    placeWords(this.matcher, segment, filling.types.of);
    takeOccurrences(filling);
    if (segment.node.model.statesOnce || segment.node.syntax.once) checkRepeats(filling);
  }

  gather(): void {
    if (!this.isLost && this.fillings.some(readsOtherSources)) gatherInto(this);
  }

  checkValues(): void {
    if (this.fillings.some(hasChecks)) this.fillings.forEach(checkValues);
  }

  checkPresence(findings = this.findings): void {
    if (!this.isLost && !this.matcher.isStandalone && this.fillings.some(hasChecks)) checkPresence(this, findings);
  }

  /** Fills the instances, and ends the bind if there was any problem. */
  finish(): void {
    const { fillings, findings } = this;
    fillings.forEach(fill);
    if (findings.count === 0 && !this.matcher.isStandalone && fillings.some(hasChecks))
      fillings.forEach(checkInstances);
    if (findings.count > 0) this.stop = errorOf(this);
  }

  private readWords(root: CommandNode, argv: Argv | undefined): readonly string[] | undefined {
    try {
      const words = wordsOf(argv);
      if (root.program.completion && words[0] === COMPLETION_REQUEST)
        return void (this.completionWords = words.slice(1));
      if (!root.syntax.responseFiles || !words.some((word) => word.startsWith('@'))) return words;
      return (this.expansion = expandResponseFiles(words, this.directory, this.findings)).words;
    } catch (error) {
      return this.halt(error);
    }
  }

  private halt(error: unknown): undefined {
    if (!(error instanceof Halt)) throw error;
    this.findings.add(error.finding);
    this.isHalted = true;
  }
}

const readsOtherSources = ({ node }: Filling): boolean => node.readsOtherSources;
const hasChecks = ({ types }: Filling): boolean => types.hasChecks;
