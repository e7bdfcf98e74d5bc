/** Gives the line of each offset in a text, in one pass as long as the offsets do not go back. */
export function lineCounter(text: string): (offset: number) => number {
  let line = 1;
  let lineStart = 0;
  let lineEnd = text.indexOf('\n');
  return (offset) => {
    if (offset < lineStart) [line, lineStart, lineEnd] = [1, 0, text.indexOf('\n')];
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return line;
  };
}

/** Where the line that holds `offset` ends. */
export function endOfLine(text: string, offset: number): number {
  const end = text.indexOf('\n', offset);
  return end < 0 ? text.length : end;
}

/** The line of a Markdown code fence that opens the text, as when a snippet is pasted whole. */
export function openingFence(text: string): number | undefined {
  const start = text.search(/\S/);
  return text.startsWith('```', start) || text.startsWith('~~~', start) ? lineCounter(text)(start) : undefined;
}
