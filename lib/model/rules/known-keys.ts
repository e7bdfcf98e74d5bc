import type { ProgramSettings } from '../../decorators/command-spec';
import type { Mistake } from '../../problems/definition-error';
import { loadAdvice } from '../advice';
import { CONFIG_FILE_KEYS, ENV_FILE_KEYS, fitsShape, LOADED_CONFIG_KEYS, SYNTAX_KEYS, type Shapes } from './spec-keys';

/** A misspelt key would otherwise be ignored, and plain JavaScript has no compiler to catch it. */
export function keyMistakes(spec: unknown, shapes: Shapes, where: string): Mistake[] {
  if (typeof spec !== 'object' || Array.isArray(spec))
    return [{ fault: `has no object in ${where}`, fix: 'pass { key: value }' }];
  const mistakes: Mistake[] = [];
  for (const key in spec) {
    const value = spec[key as never];
    const fits = Object.hasOwn(shapes, key) && (value === undefined || fitsShape(value, shapes[key]!));
    if (!fits) mistakes.push(loadAdvice().keyAdvice(key, shapes, where));
  }
  return mistakes;
}

/** Each item of `envFiles` or `configFiles` says where its settings are: by a path, or by a named function. */
function fileMistakes(settings: ProgramSettings, list: 'envFiles' | 'configFiles'): Mistake[] {
  const where = `an entry of ${list}`;
  return (settings[list] ?? []).flatMap((item: unknown) => {
    const entry = (typeof item === 'object' ? { ...item } : { path: item }) as Record<string, unknown>;
    const isLoaded = list === 'configFiles' && entry.load !== undefined;
    const shapes = isLoaded ? LOADED_CONFIG_KEYS : list === 'envFiles' ? ENV_FILE_KEYS : CONFIG_FILE_KEYS;
    const stated = Object.fromEntries(Object.entries(entry).filter(([, value]) => value !== undefined));
    const needed = isLoaded ? 'name' : 'path';
    return needed in stated
      ? keyMistakes(stated, shapes, where)
      : { fault: `has no ${needed} in ${where}`, fix: 'add one' };
  });
}

/** As `keyMistakes`, and also within `syntax`, `messages` and the lists of files. */
export function settingsMistakes(settings: ProgramSettings, shapes: Shapes, where: string): Mistake[] {
  const mistakes = keyMistakes(settings, shapes, where);
  if (mistakes.length > 0) return mistakes;
  return keyMistakes(settings.syntax ?? {}, SYNTAX_KEYS, 'syntax').concat(
    settings.messages ? loadAdvice().messageMistakes(settings.messages) : [],
    settings.envFiles ? fileMistakes(settings, 'envFiles') : [],
    settings.configFiles ? fileMistakes(settings, 'configFiles') : [],
  );
}
