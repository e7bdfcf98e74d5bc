// The sources that are files: env files, config files, and the files that variables name.
import type { Call } from '../model/call';
import type { Steps } from '../model/steps';
import { withConfigFiles } from './config/config-files';
import { itemsOfJson } from './config/items-of-value';
import type { Sources } from './sources';
import { withEnvFiles } from './variables/env-files';
import { readSecretFile } from './variables/secret-file';

export { withNamedFiles } from './config/config-files';
export { itemsOfJson, readSecretFile };

/** Adds `envFiles` and `configFiles` to sources that have the environment. */
export function* withFiles(sources: Sources, call: Call): Steps<Sources> {
  return yield* withConfigFiles(withEnvFiles(sources, call, { itemsOfJson, readSecretFile }), call);
}
