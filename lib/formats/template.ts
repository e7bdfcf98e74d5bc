import { isVariableName } from './variable-name';

/** The start of `$${`, `${NAME}` or `${NAME:-`. */
const MARK = /\$\$\{|\$\{([^\s${}:]+)(\}|:-)/g;

/** A stretch of a template's text. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** `${NAME}`, or `${NAME:-fallback}`. */
export interface Reference {
  readonly name: string;
  readonly fallback?: Span;
}

/** For the offset of each `{`, that of its `}`, or 0. Pairing all at once keeps many unclosed ones from being slow. */
function pairBraces(text: string): Uint32Array {
  const closers = new Uint32Array(text.length);
  const open = new Uint32Array(text.length);
  for (let at = 0, depth = 0; at < text.length; at++) {
    if (text[at] === '{') open[depth++] = at;
    else if (text[at] === '}' && depth > 0) closers[open[--depth]!] = at;
  }
  return closers;
}

/** A text that may hold references. This knows how they are written, and nothing of what they stand for. */
export class Template {
  private closers?: Uint32Array;

  constructor(private readonly text: string) {}

  /** The plain texts and the references of a span, in order. A fallback is not entered. */
  *parts({ start, end }: Span = { start: 0, end: this.text.length }): Generator<string | Reference> {
    let at = start;
    for (let found; (found = this.nextMark(at)) && found.start < end; at = found.end) {
      yield this.text.slice(at, found.start);
      yield found.part;
    }
    yield this.text.slice(at, end);
  }

  /** The names that the text refers to, in fallbacks too. */
  *names(): Generator<string> {
    for (let at = 0, found; (found = this.nextMark(at));) {
      if (typeof found.part === 'string') at = found.end;
      else {
        yield found.part.name;
        at = found.part.fallback?.start ?? found.end;
      }
    }
  }

  private nextMark(from: number): (Span & { part: string | Reference }) | undefined {
    MARK.lastIndex = from;
    for (let found; (found = MARK.exec(this.text));) {
      const [, name, ending] = found;
      const [start, end] = [found.index, MARK.lastIndex];
      if (name === undefined) return { start, end, part: '${' };
      if (!isVariableName(name)) continue;
      if (ending === '}') return { start, end, part: { name } };
      const closer = (this.closers ??= pairBraces(this.text))[start + 1]!;
      if (closer > 0) return { start, end: closer + 1, part: { name, fallback: { start: end, end: closer } } };
    }
    return undefined;
  }
}
