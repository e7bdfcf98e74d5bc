import { paragraphsOf, plainText } from './paragraphs';

function backticksFor(text: string, least: number): string {
  return '`'.repeat((text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least));
}

function escapedLine(line: string): string {
  return line
    .trim()
    .replace(/[\\`*_[\]|~$#]/g, '\\$&')
    .replaceAll('&', '&amp;')
    .replaceAll('<', '&lt;')
    .replaceAll('>', '&gt;');
}

/** Text for a heading or a table cell, where a line break cannot be written as one. */
export function inline(text: string): string {
  return plainText(text).trim().split('\n').map(escapedLine).join('<br>');
}

export function codeBlock(text: string): string {
  const fence = backticksFor(text, 3);
  return `${fence}text\n${plainText(text)}\n${fence}`;
}

/** Code in a table cell. There a pipe must be escaped even within backticks. */
export function cellCode(text: string): string {
  const flat = plainText(text).replaceAll('\n', ' ');
  const ticks = backticksFor(flat, 1);
  const gap = flat.includes('`') ? ' ' : '';
  return ticks + gap + flat.replaceAll('|', '\\|') + gap + ticks;
}

/** Prose that keeps its line breaks. */
export function prose(text: string | undefined): string[] {
  return paragraphsOf(plainText(text ?? '')).map(({ lines, isAligned }) => {
    if (isAligned) return codeBlock(lines.join('\n'));
    // At the start of a line these would make a list or underline a heading.
    return lines
      .map((line) =>
        escapedLine(line)
          .replace(/^(\d+)([.)])/, '$1\\$2')
          .replace(/^[-+=]/, '\\$&'),
      )
      .join('<br>\n');
  });
}

export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string[] {
  if (rows.length === 0) return [];
  const lines = [headings.map(inline), headings.map(() => '---'), ...rows];
  return [lines.map((cells) => `| ${cells.join(' | ')} |`).join('\n')];
}
