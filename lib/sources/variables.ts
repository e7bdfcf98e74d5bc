import type { Field, Model } from '../model/model';
import { fileVariablesOf, variablesOf } from '../model/fields/names';
import type { Origin } from '../model/origin';
import { itemsOfText } from './items-of-text';
import { readSecretFile } from './secret-file';
import type { Gathering, Taker } from './taker';

/** One set of variables: the environment, or an env file. */
export interface Variables {
  readonly values: Readonly<Record<string, string | undefined>>;
  originOf(name: string): Origin;
}

interface Reader {
  readonly field: Field;
  readonly names: readonly string[];
  readonly fileNames: readonly string[];
}

const SERVICE_LINK = /^(?:tcp|udp|sctp):\/\//;
const known = new WeakMap<Model, { envPrefix: string | undefined; readers: Reader[] }>();

function readersOf(model: Model, envPrefix: string | undefined): Reader[] {
  let entry = known.get(model);
  if (!entry || entry.envPrefix !== envPrefix) {
    const readers = model.fields
      .map((field) => ({
        field,
        names: variablesOf(field, envPrefix),
        fileNames: fileVariablesOf(field, model, envPrefix),
      }))
      .filter(({ names }) => names.length > 0);
    known.set(model, (entry = { envPrefix, readers }));
  }
  return entry.readers;
}

/** An empty variable counts as unset, and so does `toString`, which a plain object only inherits. */
function valueOf({ values }: Variables, name: string): string | undefined {
  const value = values[name];
  if (typeof value === 'string') return value || undefined;
  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : undefined;
}

/** Kubernetes sets `X_PORT=tcp://…` for every service `X`, whatever the program means by that name. */
function isServiceLink(variables: Variables, name: string, value: string): boolean {
  return (
    name.endsWith('_PORT') && SERVICE_LINK.test(value) && !!valueOf(variables, name.replace(/PORT$/, 'SERVICE_HOST'))
  );
}

function readField(
  gathering: Gathering,
  taker: Taker,
  { field, names, fileNames }: Reader,
  variables: Variables,
): void {
  for (const name of names) {
    const value = valueOf(variables, name);
    if (value === undefined) continue;
    if (!isServiceLink(variables, name, value)) {
      return taker.take(field, variables.originOf(name), itemsOfText(taker.types.of[field.slot]!, value));
    }
    gathering.warn((messages) => messages.serviceLinkWarning({ variable: name }));
  }
  for (const name of fileNames) {
    const path = valueOf(variables, name);
    if (path === undefined || taker.has(field)) continue;
    readSecretFile(gathering, taker, field, path, variables.originOf(name));
  }
}

/** Supplies each field that is still open from its variable. */
export function readVariables(gathering: Gathering, variables: Variables): void {
  for (const taker of gathering.takers) {
    const { model, program } = taker.node;
    for (const reader of readersOf(model, program.envPrefix)) {
      if (!taker.has(reader.field)) readField(gathering, taker, reader, variables);
    }
  }
}
