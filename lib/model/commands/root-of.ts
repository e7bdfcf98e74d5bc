import type { Class } from '../../converters/value-type';
import type { ProgramSettings } from '../../decorators/command-spec';
import { lineageOf, ownRecordOf } from '../../decorators/records';
import { refuse } from '../../problems/definition-error';
import { modelOf } from '../model-of';
import { settingsMistakes } from '../rules/known-keys';
import { PROGRAM_KEYS } from '../rules/spec-keys';
import { CommandNode } from './command-node';
import { overlayProgram, type Program } from './overlay';

const MOST_KEPT = 32;

const roots = new WeakMap<Class, CommandNode>();
/** By the program settings of the call, as JSON. */
const rootsWithSettings = new WeakMap<Class, Map<string, CommandNode>>();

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

/** The settings as JSON, or `undefined` if JSON would lose some of them. */
function keyOf(stated: ProgramSettings): string | undefined {
  let isData = true;
  const key = JSON.stringify(stated, (_key, value) => {
    isData &&= typeof value !== 'function' && value !== Infinity;
    return value;
  });
  return isData ? key : undefined;
}

/** Calls whose program settings are equal, plain data share one root. */
function rootWith(target: Class, stated: ProgramSettings): CommandNode {
  const key = keyOf(stated);
  let known = rootsWithSettings.get(target);
  let root = key && known?.get(key);
  if (root) return root;
  const program = programOf(target);
  refuse(target, settingsMistakes(stated, PROGRAM_KEYS, 'the settings of the call'));
  // The copy keeps a later change to the caller's arrays out of the shared node.
  root = new CommandNode(target, overlayProgram(program, key ? JSON.parse(key) : stated));
  if (!known || known.size === MOST_KEPT) rootsWithSettings.set(target, (known = new Map()));
  if (key) known.set(key, root);
  return root;
}

/** The class as the root of a program, with the program settings of a call laid over its own. */
export function rootOf(target: Class, settings: ProgramSettings): CommandNode {
  const stated = programPart(settings);
  if (stated) return rootWith(target, stated);
  let root = roots.get(target);
  if (!root) roots.set(target, (root = new CommandNode(target, programOf(target))));
  return root;
}
