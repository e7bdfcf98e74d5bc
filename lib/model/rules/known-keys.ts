import type { ProgramSettings } from '../../decorators/command-spec';
import type { Mistake } from '../../problems/definition-error';
import { loadWording } from '../../problems/lazy-wording';
import { defaultMessages } from '../../problems/messages';
import type { Member } from '../members';
import { MEMBER_KEYS, SYNTAX_KEYS, type Shapes } from './spec-keys';

function unknownKey(key: string, known: object, where: string): Mistake {
  const [meant] = loadWording().suggest(key, Object.keys(known));
  return { fault: `has the unknown key '${key}' in ${where}`, fix: meant ? `write '${meant}'` : 'remove it' };
}

/** A misspelt key would otherwise be ignored, and plain JavaScript has no compiler to catch it. */
export function keyMistakes(spec: unknown, shapes: Shapes, where: string): Mistake[] {
  if (typeof spec !== 'object' || Array.isArray(spec))
    return [{ fault: `has no object in ${where}`, fix: 'pass { key: value }' }];
  const mistakes: Mistake[] = [];
  for (const key in spec) {
    const value = spec[key as never];
    const shape = Object.hasOwn(shapes, key) ? shapes[key] : undefined;
    if (!shape) mistakes.push(unknownKey(key, shapes, where));
    else if (value !== undefined && !shape[0](value))
      mistakes.push({ fault: `has a wrong '${key}' in ${where}`, fix: `make it ${shape[1]}` });
  }
  return mistakes;
}

export function knownKeys({ name, declarations }: Member): Mistake[] {
  return declarations
    .flatMap(({ decorator, spec }) => keyMistakes(spec, MEMBER_KEYS[decorator], `@${decorator}`))
    .map((mistake) => ({ member: name, ...mistake }));
}

function messageMistakes(messages: object): Mistake[] {
  return Object.entries(messages).flatMap(([key, message]) => {
    if (!Object.hasOwn(defaultMessages, key)) return [unknownKey(key, defaultMessages, 'messages')];
    const kind = typeof defaultMessages[key as keyof typeof defaultMessages];
    const fits = message === undefined || typeof message === kind;
    return fits ? [] : [{ fault: `has a wrong '${key}' in messages`, fix: `make it a ${kind}` }];
  });
}

/** As `keyMistakes`, and also within `syntax` and `messages`. */
export function settingsMistakes(settings: ProgramSettings, shapes: Shapes, where: string): Mistake[] {
  const mistakes = keyMistakes(settings, shapes, where);
  if (mistakes.length > 0) return mistakes;
  return [...keyMistakes(settings.syntax ?? {}, SYNTAX_KEYS, 'syntax'), ...messageMistakes(settings.messages ?? {})];
}
