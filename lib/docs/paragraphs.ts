import { withoutColors } from '../help/color-codes';
import { escapeControlsInLines } from '../problems/echo';

/** A paragraph of a description. One with indented or aligned lines must be set as it was written. */
export interface Paragraph {
  readonly lines: readonly string[];
  readonly isAligned: boolean;
}

/** An author's text for a document: colour codes are dropped, and other control characters made inert. */
export function plainText(text: string): string {
  return escapeControlsInLines(withoutColors(text));
}

export function paragraphsOf(text: string): Paragraph[] {
  return text
    .split(/\r?\n\s*\n/)
    .map((paragraph) => paragraph.split(/\r?\n/).filter((line) => line.trim()))
    .filter((lines) => lines.length > 0)
    .map((lines) => ({ lines, isAligned: lines.length > 1 && lines.some((line) => /^\s|\S {2,}\S/.test(line)) }));
}
