import type { ProgramSettings } from '../../decorators/command-spec';

/** The settings that hold for a whole command tree. */
export interface Program extends ProgramSettings {
  readonly version?: string;
}

/** `base` with the keys that `changes` states. A key that is `undefined` is not stated. */
export function overlay<Base extends object>(base: Base, changes: Partial<Base> | undefined): Base {
  if (!changes) return base;
  const result = { ...base };
  for (const key in changes) {
    if (changes[key] !== undefined) result[key] = changes[key];
  }
  return result;
}

/** As `overlay`, and key by key within `syntax` and `messages` too. */
export function overlayProgram(program: Program, changes: Program): Program {
  return {
    ...overlay(program, changes),
    syntax: program.syntax ? overlay(program.syntax, changes.syntax) : changes.syntax,
    messages: program.messages ? overlay(program.messages, changes.messages) : changes.messages,
  };
}
