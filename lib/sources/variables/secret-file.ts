import { resolvePath } from '../../host/paths';
import { readText, unreadable, type FileRef } from '../../host/read-text';
import type { Origin } from '../../model/origin';
import { phrase } from '../../problems/phrase';

/** The text of the file that `X_FILE` names, as containers mount secrets, less its final line end. Throws a `Halt`. */
export function readSecretFile(path: string, origin: Origin, directory: string): string {
  const file: FileRef = { kind: 'env', path: resolvePath(directory, path), shown: path, namedBy: origin.subject };
  const text = readText(file);
  if (text === undefined) throw unreadable(file, phrase('fileMissing'));
  return text.replace(/(?:\r\n|\r|\n)$/, '');
}
