import { escapeControlsInLines } from '../problems/echo';
import { displayWidth, graphemesOf } from './display-width';

const NEVER_STARTS_A_LINE = /^[、。，．：；！？）」』】》〉ー,.:;!?)]/;

/** The pieces that a line may break between: words, runs of spaces, and wide characters, which need no spaces. */
function piecesOf(line: string): string[] {
  const pieces: string[] = [];
  let previous: 'space' | 'wide' | 'narrow' | undefined;
  for (const grapheme of graphemesOf(line)) {
    const kind = grapheme === ' ' ? 'space' : displayWidth(grapheme) === 2 ? 'wide' : 'narrow';
    const clings = previous !== undefined && previous !== 'space' && NEVER_STARTS_A_LINE.test(grapheme);
    if (clings || (kind === previous && kind !== 'wide')) pieces[pieces.length - 1] += grapheme;
    else pieces.push(grapheme);
    previous = kind;
  }
  return pieces;
}

function wrapLine(line: string, width: number): string[] {
  if (displayWidth(line) <= width) return [line];
  // The rest of an indented line, or of an item in a list, hangs under its text.
  const lead = /^ *(?:[-*] )?/.exec(line)![0];
  const hang = lead.length < width / 2 ? lead.length : 0;
  const lines: string[] = [];
  let current = hang > 0 ? lead : '';
  let used = hang;
  for (const piece of piecesOf(hang > 0 ? line.slice(hang) : line.trimStart())) {
    for (const part of displayWidth(piece) > width - hang && piece.trim() ? graphemesOf(piece) : [piece]) {
      const cells = displayWidth(part);
      if (used + cells > width && used > hang && part.trim()) {
        lines.push(current.trimEnd());
        [current, used] = [' '.repeat(hang), hang];
      }
      current += part;
      used += cells;
    }
  }
  return [...lines, current];
}

/** Wraps by display width. Line breaks are kept, and control characters are made inert. */
export function wrap(text: string, width: number): string[] {
  const lines = escapeControlsInLines(text).replaceAll('\t', '    ').trimEnd().split('\n');
  return lines.flatMap((line) => wrapLine(line.trimEnd(), Math.max(width, 2)));
}
