/**
 * Finds a name that is one edit from a text: a character added, dropped or changed, or two swapped. It tries only the
 * edits that keep to the start of some name, so a search takes hardly longer among many names than among few.
 */
export class NearNames {
  private readonly names: ReadonlySet<string>;
  private readonly sorted: readonly string[];
  private readonly following = new Map<string, string[]>();

  constructor(names: readonly string[]) {
    this.names = new Set(names);
    this.sorted = names.toSorted();
  }

  /** `text` is none of the names. */
  nearestTo(text: string): string | undefined {
    for (let at = 0; ; at++) {
      const [start, here, rest] = [text.slice(0, at), text.charAt(at), text.slice(at + 1)];
      const following = this.charactersAfter(start);
      const endings = [rest.charAt(0) + here + rest.slice(1), rest];
      for (const other of following) endings.push(other + rest, other + here + rest);
      const ending = endings.find((one) => this.names.has(start + one));
      if (ending !== undefined) return start + ending;
      if (!following.includes(here)) return undefined;
    }
  }

  private charactersAfter(start: string): string[] {
    let found = this.following.get(start);
    if (found) return found;
    this.following.set(start, (found = []));
    for (let name = this.firstFrom(`${start}\0`); name?.startsWith(start);) {
      const code = name.charCodeAt(start.length);
      found.push(name[start.length]!);
      name = code < 0xffff ? this.firstFrom(start + String.fromCharCode(code + 1)) : undefined;
    }
    return found;
  }

  /** The first name that does not sort before a text. */
  private firstFrom(text: string): string | undefined {
    let [low, high] = [0, this.sorted.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.sorted[middle]! < text) low = middle + 1;
      else high = middle;
    }
    return this.sorted[low];
  }
}
