// What a field is called on a command line, among the variables and in a config file.
import { kebabCase } from '../../syntax/kebab-case';
import type { SpellingTable } from '../commands/spellings';
import type { Field, Holder, Model } from '../model';
import { hasSpelling } from './field-of';

const shouted = (name: string): string => name.toUpperCase().replace(/[-.]/g, '_');

/** A name with no lower-case letter is a variable's spelling as it stands. */
const isSpelling = (name: string): boolean => name === name.toUpperCase();

/** How a member's name, or a map's key, is spelt in a variable. */
export function variableSpellingsOf(name: string): string[] {
  const derived = shouted(kebabCase(name));
  return name !== derived && isSpelling(name) ? [name, derived] : [derived];
}

/** How the nested members above a field start its variables: as they are spelt, if that differs, and as derived. */
function leadsOf({ prefixes, lead }: Holder): string[] {
  if (!prefixes.some(isSpelling)) return [shouted(lead)];
  const spelt = prefixes.map((prefix) => `${variableSpellingsOf(prefix)[0]}_`).join('');
  return [...new Set([shouted(spelt), shouted(lead)])];
}

/** What follows the prefix in the names of a field's variables. For a list or map of classes, they are only a start. */
export function suffixesOf({ options, holder, member, entries, isMethod, spec }: Field): string[] {
  if (isMethod || spec.env === false || !(entries || options.length > 0)) return [];
  const [only] = options;
  // A stated long name counts if it stands for the whole field.
  const long = options.length === 1 && only?.role !== 'constant' && only?.spec.long;
  const names = long ? [shouted(long)] : variableSpellingsOf(entries?.name ?? member);
  return leadsOf(holder).flatMap((lead) => names.map((name) => lead + name));
}

/** `envPrefix` as it stands before a suffix. */
export function variablePrefixOf(envPrefix: string): string {
  return envPrefix === '' || envPrefix.endsWith('_') ? envPrefix : `${envPrefix}_`;
}

/** The variables that a command's field reads, the first that is set winning. */
export function variablesOf(field: Field, envPrefix: string | undefined): readonly string[] {
  const { env } = field.spec;
  if (env !== undefined) return typeof env === 'string' ? [env] : env || [];
  if (envPrefix === undefined || field.entries) return [];
  return suffixesOf(field).map((suffix) => variablePrefixOf(envPrefix) + suffix);
}

/** The variables that a field of an entry reads, where `prefixes` stand before them. Stated names do not apply. */
export function entryVariablesOf(field: Field, prefixes: readonly string[]): string[] {
  return field.entries ? [] : prefixes.flatMap((prefix) => suffixesOf(field).map((suffix) => prefix + suffix));
}

/** What stands before an entry's key in the variables of a list or map of classes, as `APP_SERVERS_`. */
export function collectionPrefixesOf(collection: Field, prefixes: readonly string[]): string[] {
  return prefixes.flatMap((prefix) => suffixesOf(collection).map((suffix) => `${prefix}${suffix}_`));
}

/** The variables of a command. */
export interface VariableTable {
  readonly envPrefix: string | undefined;
  readonly bySlot: readonly (readonly string[])[];
  readonly all: ReadonlySet<string>;
}

const tables = new WeakMap<Model, VariableTable>();

export function variableTableOf(model: Model, envPrefix: string | undefined): VariableTable {
  let table = tables.get(model);
  if (!table || table.envPrefix !== envPrefix) {
    const bySlot = model.fields.map((field) => variablesOf(field, envPrefix));
    tables.set(model, (table = { envPrefix, bySlot, all: new Set(bySlot.flat()) }));
  }
  return table;
}

/** The variable that names a file with the value of a secret's variable. */
export const fileVariableFor = (name: string): string => `${name}_FILE`;

/** The variables that name a file with a secret field's value, less those that another field reads as its own. */
export function fileVariablesOf(field: Field, model: Model, envPrefix: string | undefined): string[] {
  const { bySlot, all } = variableTableOf(model, envPrefix);
  return field.spec.secret ? bySlot[field.slot]!.map(fileVariableFor).filter((name) => !all.has(name)) : [];
}

/** The keys that a field has in a config file, each as a path of sections, the usual one first. */
export function keysOf({ spec, holder, member, options, isMethod, entries }: Field): string[][] {
  if (entries) return [[...holder.prefixes, entries.name]];
  if (spec.key !== undefined) return spec.key ? [[...holder.prefixes, ...spec.key.split('.')]] : [];
  if (isMethod || options.length === 0) return [];
  // The name of a `value` flag stands for one constant, not for the field.
  const longs = options.flatMap(({ role, spec: { long } }) => (long && role !== 'constant' ? [long] : []));
  return [member, ...longs].map((name) => [...holder.prefixes, name]);
}

export function argumentNameOf({ positional, spec, member }: Field): string {
  return positional?.placeholder ?? spec.placeholder ?? kebabCase(member);
}

/** How a message names a field that was not typed: `--port` or `<file>`. Empty if no word can supply it. */
export function subjectsOf(field: Field, table: SpellingTable): string[] {
  if (field.positional) return [`<${argumentNameOf(field)}>`];
  return field.options.filter(hasSpelling).map((option) => {
    const spellings = table.spellingsFor(option);
    return spellings.find((spelling) => table.isLong(spelling)) ?? spellings[0]!;
  });
}
