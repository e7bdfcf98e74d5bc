import type { ProgramSettings } from '../../decorators/command-spec';
import type { Mistake } from '../../problems/definition-error';
import { keyAdvice, messageMistakes } from './key-advice';
import { fitsShape, SYNTAX_KEYS, type Shapes } from './spec-keys';

/** A misspelt key would otherwise be ignored, and plain JavaScript has no compiler to catch it. */
export function keyMistakes(spec: unknown, shapes: Shapes, where: string): Mistake[] {
  if (typeof spec !== 'object' || Array.isArray(spec))
    return [{ fault: `has no object in ${where}`, fix: 'pass { key: value }' }];
  const mistakes: Mistake[] = [];
  for (const key in spec) {
    const value = spec[key as never];
    const fits = Object.hasOwn(shapes, key) && (value === undefined || fitsShape(value, shapes[key]!));
    if (!fits) mistakes.push(keyAdvice(key, shapes, where));
  }
  return mistakes;
}

/** As `keyMistakes`, and also within `syntax` and `messages`. */
export function settingsMistakes(settings: ProgramSettings, shapes: Shapes, where: string): Mistake[] {
  const mistakes = keyMistakes(settings, shapes, where);
  if (mistakes.length > 0) return mistakes;
  return keyMistakes(settings.syntax ?? {}, SYNTAX_KEYS, 'syntax').concat(
    settings.messages ? messageMistakes(settings.messages) : [],
  );
}
