import { valueIn } from '../model/instances';
import type { Field } from '../model/model';
import type { Filling } from './filling';

const DEEPEST = 8;
const SHORTEST_INITIALIZER = 4;

/** Every text within a value that a message could quote. */
function textsIn(value: unknown, depth = 0): string[] {
  if (value === undefined || value === null || typeof value === 'boolean') return [];
  if (typeof value !== 'object') return [String(value)];
  if (value instanceof URL) return [value.href, value.password];
  const parts =
    depth === DEEPEST || ArrayBuffer.isView(value)
      ? []
      : value instanceof Map
        ? [...value.values()]
        : Object.values(value);
  return parts.flatMap((part) => textsIn(part, depth + 1));
}

function textsOf(filling: Filling, field: Field): string[] {
  const supplies = filling.suppliesOf(field);
  const typed = supplies.flatMap(({ traces }) => [...(traces?.values() ?? [])].map(({ text }) => text));
  // An initializer such as 0 is a placeholder, and blanking it would only garble the message.
  const held = textsIn(valueIn(filling.instances, field)).filter(({ length }) => length >= SHORTEST_INITIALIZER);
  return [...typed, ...held, ...textsIn(supplies.map(({ value }) => value))];
}

/** Takes the secrets out of a message that the program's own code wrote, such as a constraint's. */
export function conceal(message: string, fillings: readonly Filling[]): string {
  const texts = fillings.flatMap((filling) => filling.node.model.secrets.flatMap((field) => textsOf(filling, field)));
  const forms = texts.flatMap((text) => [
    text,
    text.trim(),
    text.toUpperCase(),
    text.toLowerCase(),
    JSON.stringify(text).slice(1, -1),
  ]);
  const longestFirst = [...new Set(forms)].filter(Boolean).sort((one, other) => other.length - one.length);
  return longestFirst.reduce((safe, form) => safe.replaceAll(form, '…'), message);
}
