import { parse, TomlError } from 'smol-toml';
import { lineCounter } from '../syntax/lines';
import { NOTE_KEY, type DocumentGuard, type List, type Mapping, type Scalar, type Value } from './document';

/** In the parser, a table takes the memory of several values. */
const TABLE_WEIGHT = 3;

function kindOfBare(text: string): Scalar['kind'] {
  if (text === 'true' || text === 'false') return 'boolean';
  if (/^\d{4}-/.test(text)) return 'date';
  return text.includes(':') ? 'string' : 'number';
}

function decode(literal: string): string {
  if (!/^(?:"""|''')|\\/.test(literal)) return literal.slice(1, -1);
  try {
    return parse(`text=${literal}`).text as string;
  } catch {
    // The whole file is judged afterwards, and that error has the right line.
    return '';
  }
}

/**
 * smol-toml judges the syntax and decodes strings, but keeps neither lines nor a number's digits. This walks the text
 * for those. It assumes that the text is valid, and on any other only promises to end.
 */
class Locator {
  /** Where the key of each note ends. */
  readonly noteEnds: number[] = [];
  private readonly root: Mapping = { kind: 'mapping', entries: [], line: 1 };
  /** The tables within each table, which a later header or dotted key may add to. */
  private readonly tables = new Map<Mapping, Map<string, Mapping | List>>();
  private readonly lineAt: (offset: number) => number;
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly guard: DocumentGuard,
  ) {
    this.lineAt = lineCounter(text);
  }

  document(): Mapping {
    let [table, depth] = [this.root, 1];
    while (this.peek() !== undefined) {
      if (this.peek() === '[') [table, depth] = this.header();
      else this.assignment(table, depth);
    }
    return this.root;
  }

  private get line(): number {
    return this.lineAt(this.at);
  }

  private take(pattern: RegExp): string {
    pattern.lastIndex = this.at;
    const taken = pattern.exec(this.text)?.[0] ?? '';
    this.at += taken.length;
    return taken;
  }

  /** The next character that is neither white space nor in a comment. */
  private peek(): string | undefined {
    while (this.take(/\s+|#[^\n]*/y));
    return this.text[this.at];
  }

  private skip(character: string): boolean {
    return this.peek() === character && ++this.at > 0;
  }

  private string(): string {
    const { text, at: start } = this;
    const quote = text[start]!;
    const fence = text.startsWith(quote.repeat(3), start) ? quote.repeat(3) : quote;
    let at = start + fence.length;
    while (at < text.length && !(text[at] === quote && text.startsWith(fence, at)))
      at += quote === '"' && text[at] === '\\' ? 2 : 1;
    at += fence.length;
    // Up to two quotes may stand just inside the closing three.
    while (fence.length === 3 && text[at] === quote) at++;
    this.at = at;
    return decode(text.slice(start, at));
  }

  private keys(): string[] {
    const keys = [];
    do {
      this.guard.count();
      const next = this.peek();
      keys.push(next === '"' || next === "'" ? this.string() : this.take(/[\w-]+|[^]/y));
    } while (this.skip('.'));
    return keys;
  }

  private table(line: number): Mapping {
    this.guard.count(TABLE_WEIGHT);
    return { kind: 'mapping', entries: [], line };
  }

  private child(parent: Mapping, key: string, make: () => Mapping | List): Mapping | List {
    let children = this.tables.get(parent);
    if (!children) this.tables.set(parent, (children = new Map()));
    let child = children.get(key);
    if (!child) {
      children.set(key, (child = make()));
      parent.entries.push({ key, line: child.line, value: child });
    }
    return child;
  }

  /** The table that a path names. In an array of tables, that is the last so far. */
  private descend(from: Mapping, fromDepth: number, keys: readonly string[], line: number): [Mapping, number] {
    let [table, depth] = [from, fromDepth];
    for (const key of keys) {
      const child = this.child(table, key, () => this.table(line));
      table = child.kind === 'list' ? (child.items.at(-1) as Mapping) : child;
      this.guard.enter((depth += child.kind === 'list' ? 2 : 1), line);
    }
    return [table, depth];
  }

  private header(): [Mapping, number] {
    const { line } = this;
    const isArray = this.take(/\[\[?/y) === '[[';
    const keys = this.keys();
    this.take(/]]?/y);
    if (isArray) {
      const [parent] = this.descend(this.root, 1, keys.slice(0, -1), line);
      const array = this.child(parent, keys.at(-1)!, () => ({ kind: 'list', items: [], line }));
      if (array.kind === 'list') array.items.push(this.table(line));
    }
    return this.descend(this.root, 1, keys, line);
  }

  private assignment(within: Mapping, withinDepth: number): void {
    const { line } = this;
    const keys = this.keys();
    const key = keys.pop()!;
    if (key === NOTE_KEY) this.noteEnds.push(this.at);
    const [table, depth] = this.descend(within, withinDepth, keys, line);
    if (this.skip('=')) table.entries.push({ key, line, value: this.value(depth) });
  }

  private value(depth: number): Value {
    const next = this.peek();
    const { line } = this;
    if (next === '"' || next === "'") return { kind: 'string', text: this.string(), line };
    if (next !== '[' && next !== '{') {
      const text = this.take(/[^,\]}#\n]+|[^]/y).trimEnd();
      return { kind: kindOfBare(text), text, line };
    }
    this.guard.enter(depth + 1, line);
    this.at++;
    const container: List | Mapping = next === '[' ? { kind: 'list', items: [], line } : this.table(line);
    while (!this.skip(next === '[' ? ']' : '}') && this.peek() !== undefined) {
      this.guard.count();
      if (container.kind === 'list') container.items.push(this.value(depth + 1));
      else this.assignment(container, depth + 1);
      this.skip(',');
    }
    return container;
  }
}

/** TOML has no repeated keys, so the parser is shown the notes as `"//".0`, `"//".1` and so on. */
function numberNotes(text: string, noteEnds: readonly number[]): string {
  if (noteEnds.length < 2) return text;
  const numbered = noteEnds.map((end, at) => `${text.slice(noteEnds[at - 1] ?? 0, end)}.${at}`);
  return numbered.join('') + text.slice(noteEnds.at(-1));
}

export function parseToml(text: string, guard: DocumentGuard): Value {
  // Located first, so that the limits hold before the parser builds anything.
  const locator = new Locator(text, guard);
  const document = locator.document();
  try {
    parse(numberNotes(text, locator.noteEnds), { integersAsBigInt: 'asNeeded' });
  } catch (error) {
    if (!(error instanceof TomlError)) throw error;
    // After its first line the message quotes the file, which may hold a secret.
    throw guard.badSyntax('TOML', error.message.split('\n')[0]!.replace('Invalid TOML document: ', ''), error.line);
  }
  return document;
}
