import { resolvePath } from '../host/paths';
import { readText, unreadable, type FileRef } from '../host/read-text';
import type { Field } from '../model/model';
import type { Origin } from '../model/origin';
import { Halt } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { itemsOfText } from './items-of-text';
import type { Gathering, Taker } from './taker';

/** Supplies a secret from the file that `X_FILE` names, as containers mount them. An empty file counts as unset. */
export function readSecretFile(gathering: Gathering, taker: Taker, field: Field, path: string, origin: Origin): void {
  const file: FileRef = {
    kind: 'env',
    path: resolvePath(gathering.directory, path),
    shown: path,
    namedBy: origin.subject,
  };
  try {
    const text = readText(file)?.replace(/(?:\r\n|\r|\n)$/, '');
    if (text === undefined) throw unreadable(file, phrase('fileMissing'));
    if (text !== '') taker.take(field, origin, itemsOfText(taker.types.of[field.slot]!, text));
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    gathering.findings.add({ source: origin.source, ...error.finding, field: field.name });
    taker.refuse(field, origin);
  }
}
