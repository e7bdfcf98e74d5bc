import type { Outline } from '../outline/outline';
import { escapeControlsInLines } from '../problems/echo';
import type { UsageError } from '../problems/usage-error';
import { displayWidth } from './display-width';
import { headedBlocks, listingParts, textOfBlocks, usageBlock, type Look } from './layout';
import { commandListingsOf } from './listings';
import { wrap } from './wrap';

const QUOTED = /(?<![\w'])'([^']+)'(?!\w)/g;

/** `error: …`, with its tips below it. `look.width` is infinite away from a terminal, so that logs can be searched. */
export function labelled(kind: 'error' | 'warning', message: string, { messages, palette, width }: Look): string[] {
  const tip = `  ${messages.tip}:`;
  // A message may hold what a user typed, so not even a colour code in it is let through.
  return escapeControlsInLines(message)
    .split('\n')
    .flatMap((line, at) => {
      const isTip = at > 0 && line.startsWith(`${tip} `);
      const label = isTip ? tip : at === 0 ? `${messages[kind]}:` : '';
      const margin = displayWidth(isTip ? tip : `${messages[kind]}:`) + 1;
      const paint = isTip ? palette.tip : palette.quote;
      const parts = wrap(isTip ? line.slice(tip.length + 1) : line, width - margin);
      return parts.map((part, row) => {
        const start = row === 0 && label ? `${palette[isTip ? 'tip' : kind](label)} ` : ' '.repeat(margin);
        return start + part.replace(QUOTED, (_, text: string) => `'${paint(text)}'`);
      });
    });
}

function hintBlock({ path, helpName }: Outline, { messages, palette, width }: Look): string[] {
  if (!helpName) return [];
  const hint = messages.helpHint({ command: [...path, helpName].join(' ') });
  const paint = (line: string): string => line.replace(QUOTED, (_, text: string) => `'${palette.literal(text)}'`);
  return hint ? wrap(hint, width).map(paint) : [];
}

/** The problems, the usage, the commands if one is missing, and how to get help. */
export function layOutReport(error: UsageError, outline: Outline, look: Look): string {
  const { messages, width } = look;
  const listed = error.problems.map(({ message }) => message);
  // Past the listed problems, the error's own message counts the rest.
  const rest = error.message.startsWith(listed.join('\n')) ? error.message.slice(listed.join('\n').length).trim() : '';
  const problems = [
    ...listed.flatMap((message) => labelled('error', message, look)),
    ...(rest ? wrap(escapeControlsInLines(rest), width) : []),
  ];
  const usage = usageBlock(outline, look);
  const hint = hintBlock(outline, look);
  if (!error.problems.some(({ code }) => code === 'missing-command')) {
    return `${textOfBlocks([problems, [...usage, ...hint]], look)}\n`;
  }
  const commands = listingParts(commandListingsOf(outline, messages), look);
  return `${textOfBlocks([problems, usage, ...headedBlocks(commands, look), hint], look)}\n`;
}
