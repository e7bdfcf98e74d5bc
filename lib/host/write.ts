import { builtin } from './builtin';
import { isClosedPipe } from './closed-pipe';
import type { Output } from './host';

const RETRY_MS = 5;

/** Writes so that the process may exit at once: `process.exit` drops what a pipe has not taken yet. */
export function writeBeforeExit(output: Output, text: string): void {
  const { fd } = output as { fd?: unknown };
  // A terminal is written to synchronously already, and on Windows only its stream gets the encoding right.
  if (typeof fd !== 'number' || output.isTTY) {
    output.write(text);
    return;
  }
  const bytes = Buffer.from(text);
  for (let written = 0; written < bytes.length;) {
    try {
      written += builtin('fs').writeSync(fd, bytes, written);
    } catch (error) {
      if (isClosedPipe(error)) return;
      if ((error as { code?: string }).code !== 'EAGAIN') throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_MS);
    }
  }
}
