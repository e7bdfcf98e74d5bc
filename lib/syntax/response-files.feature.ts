import { directoryOf, resolvePath } from '../host/paths';
import { identityOf, invalidFile, readLines, unreadable, type FileRef } from '../host/read-text';
import { Halt, pastLimit, type Finding, type Findings } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase } from '../problems/phrase';
import type { Source } from '../problems/problem';
import { responseWords, type ResponseWords } from './response-words';
import { TERMINATOR } from './syntax';

const MOST_REMEMBERED = 10_000;

/** A command line with its response files spliced in. */
export interface Expansion {
  readonly words: readonly string[];
  /** False if a file could not be read, so that words may be missing. */
  readonly isWhole: boolean;
  /** Where the word at a position was written. */
  locate(position: number): { index: number; source?: Source };
}

interface LoadedFile extends FileRef, ResponseWords {
  readonly identity: string;
  readonly size: number;
}

class Expander implements Expansion {
  readonly words: string[] = [];
  isWhole = true;
  private readonly indexes: number[] = [];
  private readonly files: (FileRef | undefined)[] = [];
  private readonly lines: number[] = [];
  /** Each file is read once, however often it is named. */
  private readonly loaded = new Map<string, LoadedFile | Halt>();
  private readonly reported = new Set<string>();
  private readonly open: LoadedFile[] = [];
  private hasEnded = false;
  private references = 0;
  private characters = 0;

  constructor(
    private readonly cwd: string,
    private readonly findings: Findings,
  ) {}

  locate(position: number): { index: number; source?: Source } {
    const [index, file, line] = [this.indexes[position] ?? 0, this.files[position], this.lines[position]];
    return file ? { index, source: { kind: 'argv', file: file.shown, line } } : { index };
  }

  add(word: string, index: number, line: number): void {
    const isMarked = !this.hasEnded && word.length > 1 && word.startsWith('@');
    if (isMarked && !word.startsWith('@@')) return this.include(word.slice(1), index, line);
    if (word === TERMINATOR) this.hasEnded = true;
    if (this.words.push(isMarked ? word.slice(1) : word) > LIMITS.words) throw new Halt(pastLimit('words', { index }));
    this.indexes.push(index);
    this.files.push(this.open.at(-1));
    this.lines.push(line);
  }

  private include(name: string, index: number, line: number): void {
    const parent = this.open.at(-1);
    const place = { index, source: parent && { kind: 'argv' as const, file: parent.shown, line } };
    // Counted as words, or files that name nothing but each other would multiply unseen.
    if (++this.references > LIMITS.words) throw new Halt(pastLimit('words', place));
    let file = this.load(name, parent);
    if (!(file instanceof Halt) && this.isOpen(file)) {
      file = invalidFile(parent!, line, phrase('responseCycle', { file: file.shown }));
    }
    if (file instanceof Halt) {
      const position = this.words.length - 0.5;
      const finding: Finding = { ...place, position, ...file.finding };
      // A secret that starts with `@` is taken for the name of a file.
      if (finding.code === 'unreadable-file')
        finding.facts = { ...finding.facts, file: { quoted: String(finding.facts.file), at: position } };
      if (finding.code === 'limit-exceeded') throw new Halt(finding);
      const key = `${parent?.path}\0${name}`;
      if (!this.reported.has(key)) this.findings.add(finding);
      this.reported.add(key);
      this.isWhole = false;
      return;
    }
    if (this.open.length === LIMITS.responseDepth) throw new Halt(pastLimit('responseDepth', place));
    if ((this.characters += file.size) > LIMITS.responseCharacters)
      throw new Halt(pastLimit('responseCharacters', place));
    const { words, lines } = file;
    this.open.push(file);
    words.forEach((word, at) => this.add(word, index, lines[at]!));
    this.open.pop();
  }

  private isOpen(file: LoadedFile): boolean {
    return this.open.some(({ identity }) => identity === file.identity);
  }

  private load(name: string, parent: FileRef | undefined): LoadedFile | Halt {
    const key = `${parent?.path}\0${name}`;
    let file = this.loaded.get(key);
    if (!file) {
      const path = resolvePath(parent ? directoryOf(parent.path) : this.cwd, name);
      file = loadFile({ kind: 'argv', path, shown: parent ? path : name });
      if (this.loaded.size < MOST_REMEMBERED) this.loaded.set(key, file);
    }
    return file;
  }
}

function loadFile(file: FileRef): LoadedFile | Halt {
  try {
    const text = readLines(file);
    if (text === undefined) return unreadable(file, phrase('responseFileMissing'));
    return { ...file, ...responseWords(text, file), identity: identityOf(file.path), size: text.length };
  } catch (error) {
    if (error instanceof Halt) return error;
    throw error;
  }
}

/** Replaces each `@file` with the file's words. A bad file is a finding; a limit throws a `Halt`. */
export function expandResponseFiles(words: readonly string[], cwd: string, findings: Findings): Expansion {
  const expander = new Expander(cwd, findings);
  words.forEach((word, index) => expander.add(word, index, 0));
  return expander;
}
