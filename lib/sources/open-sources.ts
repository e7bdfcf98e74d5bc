import { envOf } from '../host/host';
import type { Line } from '../matching/line';
import type { Call } from '../model/call';
import type { Form } from '../model/form';
import { ready, type Steps } from '../model/steps';
import { CommandLine } from './command-line';
import { loadFiles } from './doors';
import type { Sources } from './sources';
import { EnvironmentSet } from './variables/variable-set';
import { Variables } from './variables/variables';

const NONE = [] as const;

/** The command line as the only source. */
export function lineAlone(line: Line, forms: readonly Form[]): Sources {
  return {
    forms,
    line: new CommandLine(line, forms),
    variables: NONE,
    configs: NONE,
    answers: NONE,
    references: undefined,
    envTrouble: undefined,
    configTrouble: undefined,
  };
}

/** Opens every source that the program names. Once the command is unknown, none but the line can be judged. */
export function openSources(line: Line, forms: readonly Form[], call: Call): Steps<Sources> {
  const sources = lineAlone(line, forms);
  const { envPrefix, envFiles } = call.root.program;
  const readsFiles = !!envFiles?.length || line.node.readsConfig;
  const readsVariables = envPrefix !== undefined || forms.some(({ model }) => model.withEnv.length > 0);
  if (line.isLost || !(readsFiles || readsVariables)) return ready(sources);
  const environment = new Variables(new EnvironmentSet(envOf(call.settings)), forms, call, loadFiles);
  const withEnvironment = { ...sources, variables: [environment] };
  return readsFiles ? loadFiles().withFiles(withEnvironment, call) : ready(withEnvironment);
}
