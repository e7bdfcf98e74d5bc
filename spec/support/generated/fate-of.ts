import { isDeepStrictEqual } from 'node:util';
import { bindingOf, type Problem, type Source } from 'argbind';
import { CONFIG_FILES, instancesIn, type Case, type Setting } from './case';
import { valueAt } from './outcomes';
import type { Member, Rule } from './program';

const isIn = ({ file = '' }: Source, name: string) => file.endsWith(name);
const isWithin = (inner: string, outer: string) => `${inner}.`.startsWith(`${outer}.`);

/** `undefined` for a field of an entry that the list or map does not have. */
function sourceOf(instance: object, field: string): Source | undefined {
  try {
    return bindingOf(instance).source(field);
  } catch {
    return undefined;
  }
}

/** The line, a variable, a later file, or in the same file the section of a command further down. */
function isStronger(source: Source | undefined, field: string, { file, key, field: own }: Setting): boolean {
  if (source?.kind !== 'file') return source?.kind === 'argv' || source?.kind === 'env';
  const later = CONFIG_FILES.findIndex((name) => isIn(source, name)) - CONFIG_FILES.indexOf(file);
  return later > 0 || (later === 0 && (field !== own || source.name !== key.join('.')));
}

/** The fields that an exclusive rule sets against this one, or against the list or map that it is in. */
function rivalsOf(name: string, path: string, members: readonly Member[], rules: readonly Rule[]): string[] {
  const own = rules
    .filter(
      ({ kind, fields }) => /^(exactly|atMost)One$/.test(kind) && fields.some((one) => isWithin(name, path + one)),
    )
    .flatMap(({ fields }) => fields.map((one) => path + one).filter((one) => !isWithin(name, one)));
  const { name: section, role, shape } = members.find((member) => isWithin(name, path + member.name));
  const entry = { list: '0.', map: 'main.' }[role] ?? '';
  return shape ? [...own, ...rivalsOf(name, `${path}${section}.${entry}`, shape.members, shape.rules)] : own;
}

/** What became of a value in a config file. */
export function fateOf(setting: Setting, instance: object, problems: readonly Problem[], one: Case) {
  const { field, file, key, value, isSpoilt } = setting;
  const written = key.join('.');
  const isAbout = ({ source }: Problem) =>
    source && isIn(source, file) && source.name && (isWithin(written, source.name) || isWithin(source.name, written));
  if (problems.some(isAbout)) return 'reported';
  const source = sourceOf(instance, field);
  if (source && isIn(source, file) && source.name === written)
    return isSpoilt || isDeepStrictEqual(valueAt(instance, field), value) ? 'arrived' : 'lost';

  // The strongest file that has a list or map of classes gives all of its entries.
  const collections = [...field.matchAll(/\.(0|main)\./g)].map(({ index }) => field.slice(0, index));
  const { members, rules } = instancesIn(one)[setting.instance];
  const isReplaced = (name: string) => {
    const own = sourceOf(instance, name);
    return own?.kind === 'file' && !(isIn(own, file) && isWithin(written, own.name)) && isStronger(own, name, setting);
  };
  const others = [field, ...rivalsOf(field, '', members, rules)];
  const isOutranked =
    collections.some(isReplaced) || others.some((name) => isStronger(sourceOf(instance, name), name, setting));
  return isOutranked ? 'outranked' : 'lost';
}
