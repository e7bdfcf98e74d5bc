import type { Outline } from '../outline/outline';
import type { UsageError } from '../problems/usage-error';
import { displayWidth } from './display-width';
import { usageBlock, type Look } from './layout';
import { wrap } from './wrap';

const QUOTED = /(?<![\w'])'([^']+)'(?!\w)/g;

/** `error: …`, with its tips below it. `look.width` is infinite away from a terminal, so that logs can be searched. */
export function labelled(kind: 'error' | 'warning', message: string, { messages, palette, width }: Look): string[] {
  const tip = `  ${messages.tip}:`;
  return message.split('\n').flatMap((line, at) => {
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

/** The problems, the usage, and how to get help. */
export function layOutReport(error: UsageError, outline: Outline, look: Look): string {
  const { messages, palette, width } = look;
  const listed = error.problems.map(({ message }) => message);
  // Past the listed problems, the error's own message counts the rest.
  const rest = error.message.startsWith(listed.join('\n')) ? error.message.slice(listed.join('\n').length).trim() : '';
  const hint = outline.helpName && messages.helpHint({ command: [...outline.path, outline.helpName].join(' ') });
  return [
    ...listed.flatMap((message) => labelled('error', message, look)),
    ...(rest ? wrap(rest, width) : []),
    '',
    ...usageBlock(outline, look),
    ...(hint
      ? wrap(hint, width).map((line) => line.replace(QUOTED, (_, text: string) => `'${palette.literal(text)}'`))
      : []),
    '',
  ].join('\n');
}
