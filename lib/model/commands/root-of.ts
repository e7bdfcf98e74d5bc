import type { Class } from '../../converters/value-type';
import type { ProgramSettings } from '../../decorators/command-spec';
import { lineageOf, ownRecordOf } from '../../decorators/records';
import { withCallSettings } from './call-settings';
import { CommandNode, type Program } from './command-node';
import { modelOf } from '../model-of';
import { overlayProgram } from './overlay';
import { PROGRAM_KEYS } from '../rules/spec-keys';

const roots = new WeakMap<Class, CommandNode>();

/** The program settings among some settings, or `undefined` if there are none. */
function programPart(settings: ProgramSettings): ProgramSettings | undefined {
  let part: Record<string, unknown> | undefined;
  for (const key in settings) {
    if (Object.hasOwn(PROGRAM_KEYS, key)) (part ??= {})[key] = settings[key as keyof ProgramSettings];
  }
  return part;
}

function programOf(target: Class): Program {
  if (typeof target !== 'function')
    throw new TypeError(`expected a class, not ${typeof target}; check for an import cycle`);
  // The model comes first, since it checks the specs that are read here.
  modelOf(target);
  return lineageOf(target).reduce((program, owner) => {
    const spec = ownRecordOf(owner)?.command;
    const name = owner === target ? spec?.name : undefined;
    return spec ? overlayProgram(program, { ...programPart(spec), name, version: spec.version }) : program;
  }, {});
}

/** The class as the root of a program, with the program settings of a call laid over its own. */
export function rootOf(target: Class, settings: ProgramSettings): CommandNode {
  const stated = programPart(settings);
  if (stated) return withCallSettings(target, stated, programOf);
  let root = roots.get(target);
  if (!root) roots.set(target, (root = new CommandNode(target, programOf(target))));
  return root;
}
