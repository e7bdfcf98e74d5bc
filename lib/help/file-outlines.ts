import type { ConfigFileEntry } from '../decorators/file-entries';
import type { Program } from '../model/commands/command-node';
import type { FileOutline, Outline } from '../outline/outline';

function fileOutline(kind: FileOutline['kind'], item: string | ConfigFileEntry): FileOutline {
  const entry: ConfigFileEntry = typeof item === 'string' ? { path: item } : item;
  const { path, name, required = false, searchUp = false, section } = entry;
  return { kind, path, name, required, searchUp, section };
}

export function fileOutlines(program: Program): Pick<Outline, 'envFiles' | 'configFiles' | 'files'> {
  const env = (program.envFiles ?? []).map((item) => fileOutline('env', item));
  const config = (program.configFiles ?? []).map((item) => fileOutline('config', item));
  const pathsOf = (files: readonly FileOutline[]): string[] => files.flatMap(({ path }) => path ?? []);
  return { envFiles: pathsOf(env), configFiles: pathsOf(config), files: [...env, ...config] };
}
