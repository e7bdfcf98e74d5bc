import type { Class } from '../../converters/value-type';
import type { ProgramSettings } from '../../decorators/command-spec';
import { refuse } from '../../problems/definition-error';
import { CommandNode, type Program } from './command-node';
import { overlayProgram } from './overlay';
import { settingsMistakes } from '../rules/known-keys';
import { PROGRAM_KEYS } from '../rules/spec-keys';

const MOST_KEPT = 32;
const roots = new WeakMap<Class, Map<string, CommandNode>>();

/** The root for a call with program settings of its own. Calls whose settings are equal, plain data share one. */
export function withCallSettings(
  target: Class,
  stated: ProgramSettings,
  programOf: (target: Class) => Program,
): CommandNode {
  const isData = !stated.messages && !stated.formatHelp && !stated.formatError && stated.width !== Infinity;
  const key = isData ? JSON.stringify(stated) : '';
  let known = roots.get(target);
  let root = known?.get(key);
  if (root) return root;
  const program = programOf(target);
  refuse(target, settingsMistakes(stated, PROGRAM_KEYS, 'the settings of the call'));
  // The copy keeps a later change to the caller's arrays out of the shared node.
  root = new CommandNode(target, overlayProgram(program, isData ? JSON.parse(key) : stated));
  if (!known || known.size === MOST_KEPT) roots.set(target, (known = new Map()));
  if (isData) known.set(key, root);
  return root;
}
