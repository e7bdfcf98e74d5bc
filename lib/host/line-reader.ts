import type { Interface } from 'node:readline';
import type { ReadStream } from 'node:tty';
import { Interrupted } from '../problems/command-error';
import { builtin } from './builtin';
import type { Input, Output } from './host';

export interface LineReader {
  /** The answer, or `undefined` at the end of input. Rejects with `Interrupted`. */
  ask(question: string, hidden: boolean): Promise<string | undefined>;
  /** Gives the input back as it was found. */
  close(): void;
}

/** Edits lines on a real terminal. Nothing is echoed between questions, so a secret typed ahead stays hidden. */
class TerminalReader implements LineReader {
  private readonly lines: Interface;
  private readonly typed: string[] = [];
  private echoes = false;
  private state: 'open' | 'ended' | 'interrupted' = 'open';
  private wake = (): void => {};
  /** Shows the question that is waiting for its answer. */
  private showAgain?: () => void;

  constructor(
    private readonly input: ReadStream & { fd?: number },
    private readonly output: Output,
  ) {
    const screen = new (builtin('stream').Writable)({
      write: (chunk, _encoding, done) => {
        if (this.echoes) output.write(String(chunk));
        done();
      },
    });
    Object.assign(screen, { columns: output.columns });
    this.lines = builtin('readline').createInterface({ input, output: screen, terminal: true, historySize: 0 });
    this.lines.on('line', (line) => {
      this.typed.push(line);
      this.echoes = false;
      this.wake();
    });
    this.lines.on('SIGINT', () => this.stop('interrupted'));
    this.lines.on('close', () => this.stop('ended'));
    this.lines.on('SIGTSTP', () => this.suspend());
    process.on('SIGCONT', this.resume);
  }

  /** Ctrl-Z. readline's own way leaves the input paused, and does not stop a launcher such as npm. */
  private suspend(): void {
    const wholeJob = 0;
    const isOwnTerminal = builtin('tty').isatty(this.input.fd ?? -1);
    this.input.setRawMode(false);
    process.kill(isOwnTerminal ? wholeJob : process.pid, 'SIGTSTP');
    // Where no shell controls jobs, nothing stops and no SIGCONT follows.
    this.input.setRawMode(true);
  }

  /** The shell has turned echo on meanwhile, and Node skips setting a mode that it believes to hold. */
  private readonly resume = (): void => {
    this.input.setRawMode(false);
    this.input.setRawMode(true);
    this.showAgain?.();
  };

  private stop(state: 'ended' | 'interrupted'): void {
    if (this.state === 'open') this.state = state;
    this.wake();
  }

  private edit(question: string): void {
    this.echoes = true;
    this.lines.setPrompt(question);
    this.lines.prompt(true);
  }

  async ask(question: string, hidden: boolean): Promise<string | undefined> {
    const waits = this.typed.length === 0 && this.state === 'open';
    const edits = waits && !hidden;
    if (edits) this.edit(question);
    else this.output.write(question + (hidden ? '' : (this.typed[0] ?? '')));
    if (waits) {
      this.showAgain = edits ? () => this.edit(question) : () => this.output.write(`\r${question}`);
      await new Promise<void>((resolve) => (this.wake = resolve));
      this.showAgain = undefined;
    }
    const answer = this.typed.shift();
    if (!edits || answer === undefined) this.output.write('\n');
    if (this.state === 'interrupted') throw new Interrupted();
    return answer;
  }

  close(): void {
    process.off('SIGCONT', this.resume);
    this.lines.close();
  }
}

/** Takes lines from any other stream, and leaves what follows them for the program. */
class StreamReader implements LineReader {
  private pending = Buffer.alloc(0);

  constructor(
    private readonly input: ReadStream,
    private readonly output: Output,
  ) {}

  async ask(question: string): Promise<string | undefined> {
    this.output.write(question);
    let end;
    while ((end = this.pending.indexOf('\n')) < 0 && (await this.readMore()));
    this.output.write('\n');
    if (this.pending.length === 0) return undefined;
    const length = end < 0 ? this.pending.length : end + 1;
    const line = this.pending.toString('utf8', 0, length);
    this.pending = this.pending.subarray(length);
    return line.replace(/\r?\n$/, '');
  }

  private async readMore(): Promise<boolean> {
    const { input } = this;
    const events = ['readable', 'end', 'close', 'error'];
    let chunk: Buffer | string | null;
    while ((chunk = input.read()) === null) {
      if (!input.readable) return false;
      await new Promise<void>((resolve) => {
        const wake = (): void => {
          for (const event of events) input.off(event, wake);
          resolve();
        };
        for (const event of events) input.on(event, wake);
      });
    }
    this.pending = Buffer.concat([this.pending, Buffer.from(chunk)]);
    // Unread text goes back at once: a stream that has announced its end takes nothing back.
    const end = this.pending.indexOf('\n') + 1;
    if (end > 0 && end < this.pending.length) input.unshift(this.pending.subarray(end));
    if (end > 0) this.pending = this.pending.subarray(0, end);
    return true;
  }

  close(): void {
    // The process's own input would keep it alive until the other end closes.
    if (this.input === process.stdin) this.input.pause();
  }
}

export function openLineReader(input: Input, output: Output): LineReader {
  const stream = input as ReadStream;
  const isTerminal = stream.isTTY && typeof stream.setRawMode === 'function';
  return isTerminal ? new TerminalReader(stream, output) : new StreamReader(stream, output);
}
