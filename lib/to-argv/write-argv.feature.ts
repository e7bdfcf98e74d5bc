import type { Value } from '../conversion/value';
import { provenance } from '../filling/provenance';
import type { Sheet } from '../model/form';
import type { Class } from '../converters/value-type';
import { cwdOf } from '../host/host';
import type { CommandNode } from '../model/commands/command-node';
import { defaultsOf } from '../model/types/defaults-of';
import { instancesOf, valueIn } from '../model/instances';
import type { Field } from '../model/model';
import { rootOf } from '../model/commands/root-of';
import { TERMINATOR } from '../syntax/syntax';
import { arrange } from './arrange';
import { inexpressible, isEqual, itemTexts, wordsOfItems, type Held } from './item-texts';
import { optionWords, type Written } from './option-words';

interface Part {
  readonly node: CommandNode;
  readonly instance: object;
  readonly filling?: Sheet<Value>;
}

interface Writing {
  readonly secrets: boolean;
  readonly directory: string;
}

/** Each field's value, its initial value, and whether it has to be written. */
function survey(
  { node: { model }, instance, filling }: Part,
  secrets: boolean,
): (Held & { initial: unknown; isNeeded: boolean })[] {
  const defaults = defaultsOf(model);
  const instances = instancesOf(model, instance);
  const types = filling?.form.types ?? defaults.types;
  const fields = model.fields.filter(
    ({ isMethod, takesWords, spec }) => !isMethod && takesWords && (secrets || !spec.secret),
  );
  return fields.map((field) => {
    const [type, supply] = [types.of[field.slot]!, filling?.cells[field.slot]];
    const own = valueIn(instances, field);
    const value = own === undefined ? type.fallback?.() : own;
    const stated = defaults.instances ? valueIn(defaults.instances, field) : supply ? undefined : value;
    const initial = stated === undefined ? type.fallback?.() : stated;
    // An initializer satisfies neither `required` nor a group rule.
    const isDemanded =
      value !== undefined &&
      (filling ? !!supply : type.isRequired) &&
      (type.isRequired || model.groupRules.some((rule) => rule.fields.includes(field)));
    return { field, type, value, supply, initial, isNeeded: isDemanded || !isEqual(type, value, initial) };
  });
}

function placeWordsOf(held: Held, directory: string): string[] | undefined {
  const items = itemTexts(held, directory);
  const words = items && wordsOfItems(held.type, items, held.type.min, held.type.max);
  return words?.length ? words : undefined;
}

function writePart(
  part: Part,
  earlier: readonly string[],
  next: CommandNode | undefined,
  { secrets, directory }: Writing,
): string[] {
  const { node } = part;
  const fields = survey(part, secrets);
  const named = new Map<Field, Written[]>();
  for (const held of fields.filter(({ isNeeded }) => isNeeded)) {
    const written = optionWords(held, held.initial, node.table, directory);
    if (written) named.set(held.field, written);
    else if (!held.field.positional || !placeWordsOf(held, directory)) throw inexpressible(held.field);
  }
  const byPlace = fields.filter(({ field }) => field.positional && !named.has(field));
  const lastNeeded = byPlace.findLastIndex(({ isNeeded, field }) => isNeeded && !field.spec.tail);
  const types = part.filling?.form.types ?? defaultsOf(node.model).types;
  // A positional that kept its initializer may still have to be written, to hold the place before a later one.
  for (const fillers of [0, lastNeeded]) {
    const chosen = byPlace.filter(({ isNeeded, field }, at) => isNeeded || (at < fillers && !field.spec.tail));
    chosen.sort((one, other) => Number(!!one.field.spec.tail) - Number(!!other.field.spec.tail));
    const places = new Map(chosen.map((held) => [held.field, placeWordsOf(held, directory) ?? []]));
    const words = arrange({ node, types, options: [...named.values()], places }, earlier, next);
    if (words) return words;
  }
  throw inexpressible(byPlace.findLast(({ isNeeded }) => isNeeded)?.field ?? [...named.keys()].at(-1)!);
}

/** Before `--`, a word that starts with `@` would name a response file. */
function escapeReferences(words: readonly string[]): string[] {
  const end = words.includes(TERMINATOR) ? words.indexOf(TERMINATOR) : words.length;
  return words.map((word, at) => (at < end && word.startsWith('@') ? `@${word}` : word));
}

export function writeArgv(instance: object, secrets: boolean): string[] {
  const own = provenance.of(instance);
  const parts: Part[] = own
    ? own.sources.forms.map(({ node, instances }, at) => ({ node, instance: instances[0]!, filling: own.sheets[at] }))
    : [{ node: rootOf(instance.constructor as Class, {}), instance }];
  const { chain } = parts.at(-1)!.node;
  const writing = { secrets, directory: own?.call.directory ?? cwdOf({}) };
  let words: string[] = [];
  let depth = 0;
  for (const part of parts) {
    const end = chain.indexOf(part.node);
    words = writePart(
      part,
      [...words, ...chain.slice(depth + 1, end + 1).map(({ name }) => name)],
      chain[end + 1],
      writing,
    );
    depth = end;
  }
  return chain[0]!.syntax.responseFiles ? escapeReferences(words) : words;
}
