import { escapeControlsInLines } from '../problems/echo';
import { betweenColors, cutKeepingColors, withoutColors, type Span } from './color-codes';
import { displayWidth, graphemesOf } from './display-width';

/** A run of spaces, or a word. In Chinese and Japanese, which have no spaces, a word ends with its clause. */
const SPACES_OR_WORD = / +|[^ 、。，；！？]*[、。，；！？][、。，；！？）」』】》〉,.:;!?)]*|[^ ]+/g;
const NEVER_STARTS_A_LINE = /^[、。，．：；！？）」』】》〉ー,.:;!?)]/;
const PATH_OR_ADDRESS = /[/\\]/;

/** One line of the result. */
interface Line extends Span {
  readonly indent: number;
}

/** A line may break before and after each wide character. */
function splitAtWideCharacters(word: string): string[] {
  const pieces: string[] = [];
  let wasWide = false;
  for (const grapheme of graphemesOf(word)) {
    const isWide = displayWidth(grapheme) === 2;
    const clings = NEVER_STARTS_A_LINE.test(grapheme) || !(isWide || wasWide);
    if (clings && pieces.length > 0) pieces[pieces.length - 1] += grapheme;
    else pieces.push(grapheme);
    wasWide = isWide;
  }
  return pieces;
}

/** The pieces that a line may break between. A path or an address stays whole, so that it can be copied or clicked. */
function piecesOf(text: string, room: number): string[] {
  return (text.match(SPACES_OR_WORD) ?? []).flatMap((word) => {
    if (word.startsWith(' ') || PATH_OR_ADDRESS.test(word)) return word;
    return splitAtWideCharacters(word).flatMap((piece) => (displayWidth(piece) > room ? graphemesOf(piece) : piece));
  });
}

/** Breaks a text that has no line breaks and stands at `offset`. */
function breakUp(text: string, offset: number, width: number, leastHang: number): Line[] {
  if (displayWidth(text) <= width) return [{ start: offset, end: offset + text.length, indent: 0 }];
  // The rest of an indented line, or of an item in a list, hangs under its text.
  const lead = /^ *(?:[-*] )?/.exec(text)![0].length;
  const kept = lead < width / 2 ? lead : 0;
  const dropped = kept > 0 ? 0 : text.length - text.trimStart().length;
  const hang = Math.max(kept, leastHang);
  const lines: Line[] = [];
  let line = { start: offset + dropped, end: offset + dropped, indent: 0 };
  let [at, used] = [line.start + kept, kept];
  for (const piece of piecesOf(text.slice(dropped + kept), width - hang)) {
    const cells = displayWidth(piece);
    if (!piece.startsWith(' ')) {
      if (used + cells > width && line.end > line.start) {
        lines.push(line);
        [line, used] = [{ start: at, end: at, indent: hang }, hang];
      }
      line.end = at + piece.length;
    }
    at += piece.length;
    used += cells;
  }
  return [...lines, line];
}

/**
 * Wraps by display width, and indents what it carries over by `hang`. Line breaks and colour codes are kept, and
 * other control characters are made inert.
 */
export function wrap(text: string, width: number, hang = 0): string[] {
  const inert = betweenColors(text, escapeControlsInLines).replaceAll('\t', '    ');
  let offset = 0;
  const lines = withoutColors(inert)
    .trimEnd()
    .split('\n')
    .flatMap((written) => {
      const start = offset;
      offset += written.length + 1;
      return breakUp(written.trimEnd(), start, Math.max(width, 2), hang);
    });
  return cutKeepingColors(inert, lines).map((line, at) => ' '.repeat(lines[at]!.indent) + line);
}
