import { resolvePath } from '../host/paths';

const PART_OF_A_NAME = /[\p{L}\p{N}_.~-]/u;

/** Nothing for an account that has no home folder, or has the root of a disk for one. */
function homeFolder(): string | undefined {
  try {
    const home = resolvePath('.', '~');
    return /[/\\]$/.test(home) ? undefined : home;
  } catch {
    return undefined;
  }
}

/** Writes this machine's home folder as `~`, since help and docs are read on other machines too. */
export function withTilde(text: string): string {
  const home = /[/\\]/.test(text) && homeFolder();
  if (!home) return text;
  return text.replaceAll(home, (found, at: number) => {
    const continuesPath = PART_OF_A_NAME.test(text.charAt(at - 1)) || text.endsWith(':/', at);
    return continuesPath || PART_OF_A_NAME.test(text.charAt(at + found.length)) ? found : '~';
  });
}
