import { envOf, type HostSettings } from '../host/host';
import { readConfigFiles } from './config-files';
import { readEnvFiles } from './env-files';
import { RANK, type Gathering } from './taker';
import { readVariables } from './variables';

/** Supplies the fields that the command line left open, from the strongest source to the weakest. */
export function gather(gathering: Gathering, settings: HostSettings): void {
  const { takers } = gathering;
  const { envPrefix, envFiles, configFiles } = takers[0]!.node.program;
  if (envPrefix !== undefined || takers.some(({ node }) => node.model.statesVariables)) {
    readVariables(gathering, {
      values: envOf(settings),
      originOf: (name) => ({ subject: name, rank: RANK.environment, source: { kind: 'env', name } }),
    });
  }
  if (envFiles?.length) {
    readEnvFiles(gathering, envFiles);
  }
  if (configFiles?.length || takers.some(({ node }) => node.model.configOptions.length > 0)) {
    readConfigFiles(gathering, configFiles ?? []);
  }
}
