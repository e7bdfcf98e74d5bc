import { eastAsianWidth } from 'get-east-asian-width';
import { withoutColors } from './color-codes';

/** Printable ASCII and the no-break space, which need no segmenter: that takes milliseconds to set up. */
const ONE_CELL_EACH = /^[ -~\u00a0]*$/;
const INVISIBLE = /^[\p{M}\p{Cf}]+$/u;
const EMOJI = /^\p{Emoji_Presentation}|\ufe0f|\u20e3|\p{Emoji_Modifier}/u;

let segmenter: Intl.Segmenter | undefined;

/** What a reader sees as single characters: a letter with its accents, or an emoji of several code points. */
export function graphemesOf(text: string): string[] {
  if (ONE_CELL_EACH.test(text)) return [...text];
  return Array.from((segmenter ??= new Intl.Segmenter()).segment(text), ({ segment }) => segment);
}

function cellsOf(grapheme: string): number {
  if (INVISIBLE.test(grapheme)) return 0;
  return EMOJI.test(grapheme) ? 2 : eastAsianWidth(grapheme.codePointAt(0)!);
}

/** How many columns of a terminal the text takes. A colour code takes none. */
export function displayWidth(text: string): number {
  if (ONE_CELL_EACH.test(text)) return text.length;
  return graphemesOf(withoutColors(text)).reduce((sum, grapheme) => sum + cellsOf(grapheme), 0);
}

export function padTo(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - displayWidth(text)));
}
