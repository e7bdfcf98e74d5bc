import type { EnvFileEntry } from '../decorators/file-entries';
import { directoryOf, kindAt, resolvePath } from '../host/paths';
import { unreadable, type FileRef } from '../host/read-text';
import { phrase, type Phrase } from '../problems/phrase';

/** Where an entry's file may be, the nearest first. One above `cwd` is shown by its whole path. */
function* placesOf({ path, searchUp }: EnvFileEntry, kind: FileRef['kind'], cwd: string): Generator<FileRef> {
  yield { kind, path: resolvePath(cwd, path), shown: path };
  for (let folder = resolvePath(cwd, '.'); searchUp && directoryOf(folder) !== folder;) {
    const above = resolvePath((folder = directoryOf(folder)), path);
    yield { kind, path: above, shown: above };
  }
}

/**
 * Reads the file that an item of `envFiles` or `configFiles` stands for. A folder counts as no file, and so does one
 * for which `read` gives `undefined`. Throws a `Halt` if it is required and there is none, or `read` does.
 */
export function findFile<Content>(
  entry: EnvFileEntry,
  kind: FileRef['kind'],
  cwd: string,
  read: (file: FileRef) => Content | undefined,
  whyUnfit: Phrase = phrase('fileMissing'),
): { file: FileRef; content: Content } | undefined {
  let reason;
  for (const file of placesOf(entry, kind, cwd)) {
    const found = kindAt(file.path);
    const content = found === 'directory' ? undefined : read(file);
    if (content !== undefined) return { file, content };
    reason ??= found && (found === 'directory' ? phrase('fileIsDirectory') : whyUnfit);
  }
  if (!entry.required) return undefined;
  reason ??= phrase(entry.searchUp ? 'fileMissingAbove' : 'fileMissing');
  throw unreadable({ kind, path: entry.path, shown: entry.path }, reason);
}
