import type { Halt } from '../problems/finding';
import { endOfLine, lineCounter } from '../syntax/lines';
import type { DocumentGuard, Entry, Mapping, Scalar, Value } from './document';

const NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?$/;
const SPACE = /[ \t\r\n]*/y;
const BARE_WORD = /[^ \t\r\n{}[\]",:/]*/y;
/** What a string may hold with no escape: anything but a quote, a backslash and a control character. */
const PLAIN_TEXT = /[ !#-[\]-\uffff]*/y;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

function kindOfBare(word: string): Scalar['kind'] | undefined {
  if (word === 'null') return 'null';
  if (word === 'true' || word === 'false') return 'boolean';
  return NUMBER.test(word) ? 'number' : undefined;
}

/**
 * `JSON.parse` keeps neither lines nor a number's digits. Of the packages that do, jsonc-parser cannot be bundled by
 * users, and those that build a tree cannot be stopped at a limit. No fault quotes the file, which may hold a secret.
 */
class Reader {
  private readonly lineAt: (offset: number) => number;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly guard: DocumentGuard,
  ) {
    this.lineAt = lineCounter(text);
  }

  document(): Value | undefined {
    if (this.peek() === undefined) return undefined;
    const value = this.value(1);
    if (this.peek() !== undefined) throw this.fault('end of file expected');
    return value;
  }

  private get line(): number {
    return this.lineAt(this.at);
  }

  private fault(detail: string): Halt {
    return this.guard.badSyntax('JSON', detail, this.line);
  }

  /** Moves past what the pattern matches here, and says whether it did match. */
  private pass(pattern: RegExp): boolean {
    pattern.lastIndex = this.at;
    const matches = pattern.test(this.text);
    if (matches) this.at = pattern.lastIndex;
    return matches;
  }

  private passComment(): boolean {
    const { text, at } = this;
    if (text.startsWith('//', at)) this.at = endOfLine(text, at);
    else if (text.startsWith('/*', at)) {
      const end = text.indexOf('*/', at + 2);
      if (end < 0) throw this.fault('a comment is never closed');
      this.at = end + 2;
    }
    return this.at > at;
  }

  /** The next character that is neither white space nor in a comment. */
  private peek(): string | undefined {
    do this.pass(SPACE);
    while (this.passComment());
    return this.text[this.at];
  }

  private skip(character: string): boolean {
    const isNext = this.peek() === character;
    if (isNext) this.at++;
    return isNext;
  }

  private value(depth: number): Value {
    const next = this.peek();
    const { line } = this;
    if (next === '{' || next === '[') this.guard.enter(depth, line);
    this.guard.count();
    if (next === '"') return { kind: 'string', text: this.string(), line };
    if (next === '[') return { kind: 'list', items: this.sequence(']', () => this.value(depth + 1)), line };
    if (next !== '{') return this.bare(line);
    const mapping: Mapping = { kind: 'mapping', entries: this.sequence('}', () => this.entry(depth + 1)), line };
    this.guard.refuseRepeats(mapping);
    return mapping;
  }

  /** What stands between brackets, parted by commas. */
  private sequence<Item>(closing: string, readItem: () => Item): Item[] {
    const items: Item[] = [];
    this.at++;
    for (let isParted = true; !this.skip(closing); isParted = this.skip(',')) {
      if (this.peek() === undefined) throw this.fault(`'${closing}' expected`);
      if (!isParted) throw this.fault(`'${closing}' or comma expected`);
      items.push(readItem());
    }
    return items;
  }

  private entry(depth: number): Entry {
    if (this.peek() !== '"') throw this.fault('a key in double quotes expected');
    const { line } = this;
    const key = this.string();
    if (!this.skip(':')) throw this.fault('colon expected');
    return { key, line, value: this.value(depth) };
  }

  private string(): string {
    const start = this.at++;
    // One pattern for the whole string would overflow the stack on a long one.
    do this.pass(PLAIN_TEXT);
    while (this.pass(ESCAPE));
    const last = this.text[this.at];
    if (last === '"') return JSON.parse(this.text.slice(start, ++this.at)) as string;
    if (last === '\\') throw this.fault('invalid escape; write a backslash twice');
    if (last === undefined || last === '\n') throw this.fault('a string is not closed on its line');
    throw this.fault('a tab or other control character in a string; write it as an escape');
  }

  private bare(line: number): Scalar {
    const start = this.at;
    this.pass(BARE_WORD);
    const text = this.text.slice(start, this.at);
    const kind = kindOfBare(text);
    if (kind) return { kind, text, line };
    throw this.fault(text ? 'not a number, true, false or null; put text in double quotes' : 'value expected');
  }
}

/** JSON with comments and trailing commas. */
export function parseJson(text: string, guard: DocumentGuard): Value | undefined {
  return new Reader(text, guard).document();
}
