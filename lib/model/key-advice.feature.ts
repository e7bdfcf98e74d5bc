import type { Mistake } from '../problems/definition-error';
import { defaultMessages } from '../problems/messages';
import { suggest } from '../problems/suggest';
import type { Shape, Shapes } from './rules/spec-keys';

const EXPECTED: Record<Shape, string> = {
  any: 'a value',
  boolean: 'true or false',
  string: 'a string',
  function: 'a function',
  object: 'an object',
  array: 'an array',
  word: 'a string that is not empty',
  words: 'an array of strings',
  name: 'a name or false',
  names: 'a name, an array of names or false',
  wording: 'true or a string',
  long: 'a name without dashes, or false',
  short: 'one character',
  choices: 'an array, enum or record that is not empty',
  completer: "'file', 'directory' or a function",
  arity: 'a count of 1 or more, or [min, max]',
  width: 'a number of columns',
  condition: 'true, false or a function',
  text: 'a string or false',
  leniency: "true, false or 'withValues'",
  classes: 'a class, [Class] or mapOf(Class)',
};

/** Other parsers' keys for a default. They look like `defaultText`, which would lose the value. */
const DEFAULT_KEYS = ['default', 'defaultValue'];

function unknownKey(key: string, known: object, where: string): Mistake {
  const fault = `has the unknown key '${key}' in ${where}`;
  if (DEFAULT_KEYS.includes(key) && 'defaultText' in known)
    return { fault, fix: "write the default as the member's initializer" };
  const [meant] = suggest(key, Object.keys(known));
  return { fault, fix: meant ? `write '${meant}'` : 'remove it' };
}

/** What to say about a key that is unknown, or has the wrong kind of value. */
export function keyAdvice(key: string, shapes: Shapes, where: string): Mistake {
  if (!Object.hasOwn(shapes, key)) return unknownKey(key, shapes, where);
  return { fault: `has a wrong '${key}' in ${where}`, fix: `make it ${EXPECTED[shapes[key]!]}` };
}

/** What to say about a `@Nested` member that holds many, where its `type` names one. */
export function entriesAdvice(held: object, { name }: { readonly name: string }): Mistake {
  const type = `add type: ${held instanceof Map ? `mapOf(${name})` : `[${name}]`}`;
  const fix = held instanceof Set ? `make it an array, and ${type}` : type;
  return { fault: 'starts with many entries, but nests one instance', fix };
}

export function messageMistakes(messages: object): Mistake[] {
  return Object.entries(messages).flatMap(([key, message]) => {
    if (!Object.hasOwn(defaultMessages, key)) return [unknownKey(key, defaultMessages, 'messages')];
    const kind = typeof defaultMessages[key as keyof typeof defaultMessages];
    const fits = message === undefined || typeof message === kind;
    return fits ? [] : [{ fault: `has a wrong '${key}' in messages`, fix: `make it a ${kind}` }];
  });
}
