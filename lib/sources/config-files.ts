import { resolvePath } from '../host/paths';
import { unreadable, type FileRef } from '../host/read-text';
import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import type { Origin } from '../model/origin';
import { Halt } from '../problems/finding';
import { phrase } from '../problems/phrase';
import { Refusal } from '../problems/refusal';
import { ConfigWalk, type Setting } from './config-walk';
import { readDocument } from '../formats/read-document';
import { itemsOfValue } from './items-of-value';
import { RANK, type Gathering, type Taker } from './taker';

/** A file's settings. `named` is set if a source named the file, which must then exist. */
function settingsIn(
  gathering: Gathering,
  shown: string,
  rank: number,
  named?: { field: Field; origin: Origin },
): Setting[] {
  const path = resolvePath(named?.origin.directory ?? gathering.directory, shown);
  const file: FileRef = {
    kind: 'file',
    path,
    shown: named?.field.spec.secret ? '…' : shown,
    namedBy: named?.origin.subject,
  };
  try {
    const top = readDocument(file);
    if (!top && named) throw unreadable(file, phrase('fileMissing'));
    return top ? new ConfigWalk(gathering, file, rank, top).settings : [];
  } catch (error) {
    if (!(error instanceof Halt)) throw error;
    const isAboutName = named && error.finding.code === 'unreadable-file';
    const place = isAboutName
      ? { field: named.field.name, position: named.origin.position, source: named.origin.source }
      : {};
    gathering.findings.add({ ...error.finding, ...place });
    gathering.missFile('config');
    return [];
  }
}

function supply(settings: readonly Setting[]): void {
  for (const { taker, field, value, origin } of settings) {
    if (taker.has(field)) continue;
    try {
      taker.take(field, origin, itemsOfValue(field, taker.types.of[field.slot]!, value));
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      taker.refuse(field, origin, error);
    }
  }
}

/** The settings in the files that a `config` option names, the strongest first. */
function namedSettings(gathering: Gathering, taker: Taker, field: Field, rank: number): Setting[] {
  const read = (): Setting[] | undefined =>
    taker
      .textsOf(field)
      ?.map(({ text, origin }, at) => settingsIn(gathering, text, rank - at, { field, origin }))
      .reverse()
      .flat();
  const supplied = read();
  if (supplied) return supplied;
  const initial = [valueIn(taker.instances, field)].flat().filter((path) => typeof path === 'string' && path !== '');
  const usual = initial
    .map((path, at) => settingsIn(gathering, path as string, rank - at))
    .reverse()
    .flat();
  // The usual file may itself point at another.
  supply(usual.filter((setting) => setting.field === field));
  return [...(read() ?? []), ...usual];
}

/** Supplies the open fields from the files that `config` options name, and then from `configFiles`, the last first. */
export function readConfigFiles(gathering: Gathering, paths: readonly string[]): void {
  const listed = paths
    .map((path, at) => settingsIn(gathering, path, RANK.configFile - at))
    .reverse()
    .flat();
  supply(listed.filter(({ field }) => field.spec.config));
  const options = gathering.takers.flatMap((taker) =>
    taker.node.model.configOptions.map((field) => ({ taker, field })),
  );
  const named = options.map(({ taker, field }, at) =>
    namedSettings(gathering, taker, field, RANK.namedConfig - 1000 * at),
  );
  supply(named.reverse().flat());
  supply(listed);
}
