import type { Class } from '../converters/value-type';
import { defaultsOf } from '../model/types/defaults-of';
import { loadTree } from '../model/commands/load-tree';
import { rootOf } from '../model/commands/root-of';
import type { Settings } from '../model/settings';
import { keyIndexOf } from '../sources/config/key-index';

/**
 * Checks a whole command tree, lazy commands too. A bind checks only the commands that it meets.
 * @throws DefinitionError for the first class that has a mistake.
 * @example test('the commands are sound', () => verifyDefinition(Git));
 */
export async function verifyDefinition(target: Class, settings: Settings = {}): Promise<void> {
  const nodes = [...(await loadTree(rootOf(target, settings))).keys()];
  const readsConfig = nodes.some((node) => node.readsConfig);
  const models = new Set(nodes.map(({ model }) => model));
  for (const model of models) {
    defaultsOf(model);
    if (readsConfig) keyIndexOf(model);
    for (const { entries } of model.collections) models.add(entries!.model);
  }
}
