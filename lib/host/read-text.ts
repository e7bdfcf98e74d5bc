import { Halt, pastLimit } from '../problems/finding';
import { LIMITS } from '../problems/limits';
import { phrase, type Phrase } from '../problems/phrase';
import type { Source } from '../problems/problem';
import { builtin } from './builtin';
import { decode } from './decode';

const CHUNK_BYTES = 2 ** 16;

/** A file to read, and how problems refer to it. */
export interface FileRef {
  readonly path: string;
  readonly kind: Source['kind'];
  /** The path as the user wrote it. */
  readonly shown: string;
  /** The option or variable that named it. */
  readonly namedBy?: string;
}

/** Reads in chunks, because a pipe or a device has no size and may never end. */
function readBytes(path: string): Buffer | undefined {
  const fs = builtin('fs');
  const descriptor = fs.openSync(path, 'r');
  try {
    const buffer = Buffer.allocUnsafe(CHUNK_BYTES);
    const chunks: Buffer[] = [];
    for (let total = 0; total <= LIMITS.fileBytes;) {
      const count = fs.readSync(descriptor, buffer);
      if (count === 0) return Buffer.concat(chunks);
      chunks.push(Buffer.from(buffer.subarray(0, count)));
      total += count;
    }
    return undefined;
  } finally {
    fs.closeSync(descriptor);
  }
}

export function unreadable({ shown, namedBy }: FileRef, reason: Phrase): Halt {
  return new Halt({ code: 'unreadable-file', facts: { file: shown, reason, namedBy } });
}

export function invalidFile({ kind, shown }: FileRef, line: number | undefined, reason: Phrase): Halt {
  const source = line === undefined ? { kind, file: shown } : { kind, file: shown, line };
  return new Halt({ code: 'invalid-file', facts: { reason }, source });
}

/** The exact text of a file, or `undefined` if there is none. Throws a `Halt` if it cannot be read as text. */
export function readText(file: FileRef): string | undefined {
  let bytes;
  try {
    bytes = readBytes(file.path);
  } catch (error) {
    const { code = 'EIO' } = error as { code?: string };
    if (code === 'ENOENT' || code === 'ENOTDIR') return undefined;
    if (code === 'EISDIR') throw unreadable(file, phrase('fileIsDirectory'));
    throw unreadable(file, code === 'EACCES' ? phrase('fileForbidden') : phrase('fileFailed', { code }));
  }
  if (!bytes) throw new Halt(pastLimit('fileBytes', { source: { kind: file.kind, file: file.shown } }));
  const text = decode(bytes);
  if (typeof text !== 'string') throw invalidFile(file, text.badLine, phrase('badEncoding'));
  return text;
}

/** As `readText`, with every kind of line end turned into `\n`. */
export function readLines(file: FileRef): string | undefined {
  return readText(file)?.replace(/\r\n?/g, '\n');
}

/** One name for a file, however it is reached, so that a cycle through a link is seen. */
export function identityOf(path: string): string {
  try {
    return builtin('fs').realpathSync(path);
  } catch {
    return path;
  }
}
