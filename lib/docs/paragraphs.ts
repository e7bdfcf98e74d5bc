/** A paragraph of a description. One with indented or aligned lines must be set as it was written. */
export interface Paragraph {
  readonly lines: readonly string[];
  readonly isAligned: boolean;
}

export function paragraphsOf(text: string): Paragraph[] {
  return text
    .split(/\r?\n\s*\n/)
    .map((paragraph) => paragraph.split(/\r?\n/).filter((line) => line.trim()))
    .filter((lines) => lines.length > 0)
    .map((lines) => ({ lines, isAligned: lines.length > 1 && lines.some((line) => /^\s|\S {2,}\S/.test(line)) }));
}
