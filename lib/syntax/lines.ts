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

/** The line of the first Markdown code fence, which a snippet that is pasted whole brings with it. */
export function fenceLine(text: string): number | undefined {
  const at = text.search(/^```/m);
  return at < 0 ? undefined : lineCounter(text)(at);
}
