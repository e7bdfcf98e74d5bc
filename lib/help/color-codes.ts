// eslint-disable-next-line no-control-regex -- a colour code starts with ESC
const COLOR_CODE = /(\x1b\[[\d;:]*m)/g;
/** One style in a code. A colour of 256 or in RGB takes several parameters. */
const STYLE = /[345]8;(?:5;\d+|2;\d+;\d+;\d+)|[\d:]+/g;
const RESET = '\x1b[0m';

/** The parameter that ends each kind of style, and those that start it. */
const ENDINGS = Object.entries({
  22: /^[12]$/,
  23: /^3$/,
  24: /^(?:4|21)\b/,
  25: /^[56]$/,
  27: /^7$/,
  28: /^8$/,
  29: /^9$/,
  39: /^[39][0-8]\b/,
  49: /^(?:4|10)[0-8]\b/,
});

/** A part of a text, counted as if the text had no colour codes. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export function withoutColors(text: string): string {
  return text.replace(COLOR_CODE, '');
}

/** Changes the text between the colour codes, and leaves those as they are. */
export function betweenColors(text: string, change: (part: string) => string): string {
  return text
    .split(COLOR_CODE)
    .map((part, at) => (at % 2 === 0 ? change(part) : part))
    .join('');
}

/** The styles that are in force at some place in a text. */
class Pen {
  private readonly byEnding = new Map<string, string>();

  apply(code: string): void {
    for (const style of code.match(STYLE) ?? ['0']) {
      if (Number(style) === 0) this.byEnding.clear();
      else if (ENDINGS.some(([ending]) => ending === style)) this.byEnding.delete(style);
      else this.byEnding.set(ENDINGS.find(([, starts]) => starts.test(style))?.[0] ?? '0', style);
    }
  }

  get opening(): string {
    return Array.from(this.byEnding.values(), (style) => `\x1b[${style}m`).join('');
  }

  get closing(): string {
    return this.byEnding.size > 0 ? RESET : '';
  }
}

/** Each span, in order, with its colours opened and closed within it, so that none spills onto a margin or a next row. */
export function cutKeepingColors(text: string, spans: readonly Span[]): string[] {
  const plain = withoutColors(text);
  let removed = 0;
  const codes = Array.from(text.matchAll(COLOR_CODE), ({ 0: code, index }) => {
    const at = index - removed;
    removed += code.length;
    return { code, at };
  });
  const pen = new Pen();
  let next = 0;
  return spans.map(({ start, end }) => {
    while (next < codes.length && codes[next]!.at < start) pen.apply(codes[next++]!.code);
    let [piece, from] = [pen.opening, start];
    while (next < codes.length && codes[next]!.at <= end) {
      const { code, at } = codes[next++]!;
      piece += plain.slice(from, at) + code;
      from = at;
      pen.apply(code);
    }
    return start === end ? '' : piece + plain.slice(from, end) + pen.closing;
  });
}
