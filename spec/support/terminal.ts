import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { folder } from './folder';

const PATIENCE_MS = 20_000;

/** A real pseudo-terminal, on a tmux server of its own. */
export class Terminal {
  private readonly socket = join(folder(), 'tmux');

  constructor(
    command: string,
    cwd: string,
    private readonly env: Record<string, string>,
  ) {
    this.tmux('new-session', '-d', '-x', '160', '-y', '50', '-c', cwd, command);
  }

  type(text: string) {
    this.tmux('send-keys', '-H', ...[...Buffer.from(text)].map((byte) => byte.toString(16)));
  }

  get screen(): string {
    return this.tmux('capture-pane', '-p', '-J').replace(/ +$/gm, '').trimEnd();
  }

  async waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    for (const start = Date.now(); Date.now() - start < PATIENCE_MS; await setTimeout(25)) {
      const found = pattern.exec(this.screen);
      if (found) return found;
    }
    throw new Error(`${pattern} never showed on:\n${this.screen}`);
  }

  close() {
    this.tmux('kill-server');
  }

  private tmux(...words: string[]): string {
    const env = { SHELL: '/bin/sh', LANG: 'C.UTF-8', ...this.env };
    return execFileSync('tmux', ['-u', '-f', '/dev/null', '-S', this.socket, ...words], { encoding: 'utf8', env });
  }
}
