// The variables and files of a case, as a call's settings.
import { dump } from 'js-yaml';
import { CONFIG_FILES, type Case, type ConfigFile } from './case';
import { sourceOf, writtenAs } from './source-of';

/** The folder that a case runs in, below the one that has its files. */
export const HERE = 'here';

/** What one config file holds, or `undefined` if the case has nothing for it. */
export function contentOf({ config }: Case, file: ConfigFile): object | undefined {
  let top;
  for (const { key, written } of config.filter((one) => one.file === file)) {
    const owner = key
      .slice(0, -1)
      .reduce((outer, step, at) => (outer[step] ??= key[at + 1] === '0' ? [] : {}), (top ??= {}));
    owner[key.at(-1)] = written;
  }
  return top;
}

export function filesOf(one: Case): Record<string, string> {
  const [above, section, , local, named = {}] = CONFIG_FILES.map((file) => contentOf(one, file));
  const quoted = (text: string) => (text.includes('${') ? text : `'${text}'`);
  const at = (place: string) => one.variables.filter((variable) => variable.place === place);
  const files = {
    'above.json': above && JSON.stringify(above),
    [`${HERE}/package.json`]: section && JSON.stringify({ name: 'app', tool: section }),
    [`${HERE}/local.yaml`]: local && dump(local),
    [`${HERE}/named.json`]: JSON.stringify(named),
    [`${HERE}/.env`]: at('envFile')
      .map(({ name, text }) => `${name}=${quoted(text)}\n`)
      .join(''),
    ...Object.fromEntries(at('mounted').map(({ name, text }) => [`${HERE}/${name}`, text])),
  };
  return Object.fromEntries(Object.entries(files).filter(([, content]) => content));
}

/** All but `cwd`. */
export function settingsOf(one: Case) {
  const [above, section, store, local] = CONFIG_FILES.map((file) => contentOf(one, file));
  const set = one.variables.filter(({ place }) => place !== 'envFile');
  const configFiles = [
    above && { path: 'above.json', searchUp: true },
    section && { path: 'package.json', section: 'tool' },
    store && { name: 'store', load: writtenAs(`() => (${sourceOf(store)})`, () => store) },
    local && { path: 'local.yaml', required: true },
  ].filter(Boolean);
  return {
    ...one.settings,
    env: Object.fromEntries(set.map(({ name, text, place }) => [name, place === 'mounted' ? name : text])),
    ...(one.variables.length > 0 && { envPrefix: 'APP' }),
    ...(set.length < one.variables.length && { envFiles: ['.env'] }),
    ...(configFiles.length > 0 && { configFiles }),
  };
}
