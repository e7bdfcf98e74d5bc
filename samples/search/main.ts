import { readFileSync } from 'node:fs';
import { bindOrExit } from 'argbind';
import { SearchArgs } from './args';
import { filesAt } from './walk';

const args = bindOrExit(SearchArgs);
const paths = args.paths.length > 0 ? args.paths : [args.recursive ? '.' : '-'];
const pattern = new RegExp(args.patterns.map(({ source }) => `(?:${source})`).join('|'), args.ignoreCase ? 'gi' : 'g');
const highlights = args.color === 'always' || (args.color === 'auto' && process.stdout.isTTY);
const namesFiles = args.recursive || paths.length > 1;
let hasPrinted = false;

function printMatches(file: string, lines: string[], matches: boolean[]): void {
  let previous = -2;
  lines.forEach((line, at) => {
    if (!matches.slice(Math.max(0, at - args.afterContext), at + args.beforeContext + 1).includes(true)) return;
    if (hasPrinted && at > previous + 1 && args.afterContext + args.beforeContext > 0) console.log('--');
    const text = highlights ? line.replace(pattern, '\x1b[1;31m$&\x1b[0m') : line;
    console.log(
      [...(namesFiles ? [file] : []), ...(args.lineNumber ? [at + 1] : []), text].join(matches[at] ? ':' : '-'),
    );
    [previous, hasPrinted] = [at, true];
  });
}

/** Returns how many lines matched. */
function searchFile(file: string): number {
  const text = readFileSync(file === '-' ? 0 : file, 'utf8');
  const lines = text === '' || text.includes('\0') ? [] : text.replace(/\n$/, '').split('\n');
  const matches = lines.map((line) => line.search(pattern) >= 0 !== args.invertMatch);
  const count = matches.filter(Boolean).length;
  if (args.count) console.log(namesFiles ? `${file}:${count}` : String(count));
  else if (!args.filesWithMatches) printMatches(file, lines, matches);
  else if (count > 0) console.log(file);
  return count;
}

let total = 0;
for (const path of paths) {
  try {
    for (const file of filesAt(path, args)) total += searchFile(file);
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const cause = code === 'ENOENT' ? 'no such file' : code === 'EISDIR' ? 'is a folder; add -r' : message;
    console.error(`search: ${path}: ${cause}`);
    process.exitCode = 2;
  }
}
process.exitCode ??= total > 0 ? 0 : 1;
