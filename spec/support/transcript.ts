import { spawnSync } from 'node:child_process';
import { dirname } from 'node:path';
import { folder } from './folder';

/** A folder to put on the PATH, in which each name runs its script. */
export function launchers(scripts: Record<string, string>): string {
  const launcher = (script) => `#!/bin/sh\nexec '${process.execPath}' '${script}' "$@"\n`;
  return folder(Object.fromEntries(Object.entries(scripts).map(([name, script]) => [name, launcher(script)])));
}

export const pathWith = (bin: string) => [bin, dirname(process.execPath), process.env.PATH].join(':');

/** Runs each `$ command` of a transcript in a shell, and returns the transcript of what happened. */
export function replay(transcript: string, cwd: string, bin: string): string {
  const commands = transcript.split('\n').filter((line) => line.startsWith('$ '));
  const parts = commands.map((line) => {
    const options = { cwd, env: { PATH: pathWith(bin) }, encoding: 'utf8', input: '' } as const;
    const { stdout, status } = spawnSync('sh', ['-c', `exec 2>&1; ${line.slice(2)}`], options);
    return `${line}\n${stdout}${status === 0 ? '' : `[exit ${status}]\n`}`;
  });
  return parts.join('\n');
}
