import { kebabCase } from '../../syntax/kebab-case';
import type { Field, Model } from '../model';
import type { SpellingTable } from '../commands/spellings';

/** The name that a field's variable is made from: its long name, if one long name stands for the whole field. */
function settingNameOf({ options, holder, member }: Field): string {
  const [only] = options;
  if (options.length === 1 && only?.role !== 'constant' && only?.long) return only.long;
  return [...holder.prefixes, member].map(kebabCase).join('-');
}

/** The variables that a field reads, the first that is set winning. */
export function variablesOf(field: Field, envPrefix: string | undefined): readonly string[] {
  const { env } = field.spec;
  if (env !== undefined) return typeof env === 'string' ? [env] : env || [];
  if (envPrefix === undefined || field.isMethod || field.options.length === 0) return [];
  const name = settingNameOf(field).toUpperCase().replace(/[-.]/g, '_');
  return [envPrefix === '' || envPrefix.endsWith('_') ? envPrefix + name : `${envPrefix}_${name}`];
}

/** The variables that name a file with a secret field's value, less those that another field reads as its own. */
export function fileVariablesOf(field: Field, model: Model, envPrefix: string | undefined): string[] {
  if (!field.spec.secret) return [];
  const taken = model.fields.flatMap((other) => variablesOf(other, envPrefix));
  return variablesOf(field, envPrefix)
    .map((name) => `${name}_FILE`)
    .filter((name) => !taken.includes(name));
}

/** The keys that a field has in a config file, each as a path of sections, the usual one first. */
export function keysOf({ spec, holder, member, options, isMethod }: Field): string[][] {
  if (spec.key !== undefined) return spec.key ? [[...holder.prefixes, ...spec.key.split('.')]] : [];
  if (isMethod || options.length === 0) return [];
  // The name of a `value` flag stands for one constant, not for the field.
  const longs = options.flatMap(({ role, spec: { long } }) => (long && role !== 'constant' ? [long] : []));
  return [member, ...longs].map((name) => [...holder.prefixes, name]);
}

export function argumentNameOf({ positional, spec, member }: Field): string {
  return positional?.placeholder ?? spec.placeholder ?? kebabCase(member);
}

/** How a message names a field that was not typed: `--port` or `<file>`. */
export function subjectsOf(field: Field, table: SpellingTable): string[] {
  if (field.positional) return [`<${argumentNameOf(field)}>`];
  return field.options.map((option) => {
    const spellings = table.spellingsFor(option);
    return spellings.find((spelling) => table.isLong(spelling)) ?? spellings[0]!;
  });
}
