import type { ConfigFileEntry } from '../../decorators/file-entries';
import type { Program } from '../../model/commands/command-node';
import type { FileOutline, Outline } from '../../outline/outline';
import type { Messages } from '../../problems/messages';

function purposeOf(kind: FileOutline['kind'], { load, required }: ConfigFileEntry, messages: Messages): string {
  if (load) return messages.loadedSettingsNote;
  if (kind === 'env') return required ? messages.requiredEnvFileNote : messages.envFileNote;
  return required ? messages.requiredConfigFileNote : messages.configFileNote;
}

export function fileOutlines(
  program: Program,
  messages: Messages,
): Pick<Outline, 'envFiles' | 'configFiles' | 'files'> {
  const fileOutline = (kind: FileOutline['kind'], item: string | ConfigFileEntry): FileOutline => {
    const entry: ConfigFileEntry = typeof item === 'string' ? { path: item } : item;
    const { path, name, load, required = false, searchUp = false, section } = entry;
    const notes = [
      ...(required && load ? [messages.required] : []),
      ...(section === undefined ? [] : [messages.sectionNote({ section })]),
      ...(searchUp ? [messages.searchUpNote] : []),
      ...(program.expandVariables && !load ? [messages.expansionNote] : []),
    ];
    return { kind, path, name, required, searchUp, section, description: purposeOf(kind, entry, messages), notes };
  };
  const env = (program.envFiles ?? []).map((item) => fileOutline('env', item));
  const config = (program.configFiles ?? []).map((item) => fileOutline('config', item));
  const pathsOf = (files: readonly FileOutline[]): string[] => files.flatMap(({ path }) => path ?? []);
  return { envFiles: pathsOf(env), configFiles: pathsOf(config), files: [...env, ...config] };
}
