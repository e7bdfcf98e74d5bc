import type { Class } from '../converters/value-type';
import type { CommandSpec, ProgramSettings } from '../decorators/command-spec';
import { lineageOf, ownRecordOf } from '../decorators/records';
import { CommandNode, type Program } from './command-node';
import { modelOf, refuse } from './model-of';
import { overlay } from './overlay';
import { settingsMistakes } from './rules/known-keys';
import { PROGRAM_KEYS } from './rules/spec-keys';

const PROGRAM_KEY_NAMES = new Set(Object.keys(PROGRAM_KEYS));
const roots = new WeakMap<Class, CommandNode>();

/** The program settings among some settings, or `undefined` if there are none. */
function programPart(settings: ProgramSettings): ProgramSettings | undefined {
  let part: Record<string, unknown> | undefined;
  for (const key in settings) {
    if (PROGRAM_KEY_NAMES.has(key)) (part ??= {})[key] = settings[key as keyof ProgramSettings];
  }
  return part;
}

function withSettings(program: Program, changes: Program): Program {
  return {
    ...overlay(program, changes),
    syntax: program.syntax ? overlay(program.syntax, changes.syntax) : changes.syntax,
    messages: program.messages ? overlay(program.messages, changes.messages) : changes.messages,
  };
}

function inheritedProgram(target: Class): Program {
  let program: Program = {};
  for (const owner of lineageOf(target)) {
    const spec: CommandSpec | undefined = ownRecordOf(owner)?.command;
    const name = owner === target ? spec?.name : undefined;
    if (spec) program = withSettings(program, { ...programPart(spec), name, version: spec.version });
  }
  return program;
}

/** The class as the root of a program, with the program settings of a call laid over its own. */
export function rootOf(target: Class, settings: ProgramSettings): CommandNode {
  const stated = programPart(settings);
  const known = roots.get(target);
  if (known && !stated) return known;
  if (typeof target !== 'function')
    throw new TypeError(`expected a class, not ${typeof target}; check for an import cycle`);
  modelOf(target);
  const program = known?.program ?? inheritedProgram(target);
  if (stated) {
    refuse(target, settingsMistakes(stated, PROGRAM_KEYS, 'the settings of the call'));
    return new CommandNode(target, withSettings(program, stated));
  }
  const root = new CommandNode(target, program);
  roots.set(target, root);
  return root;
}
