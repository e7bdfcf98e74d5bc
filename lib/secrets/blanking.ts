import { MASK } from './secret-fields';

const KEY_LENGTH = 4;
/** What may be the name of a variable or an option. */
const NAME = /[\p{L}\p{N}_-]+(?:\.[\p{L}\p{N}_-]+)*/gu;
const VARIABLE = /^[A-Z][A-Z\d]*(?:_[A-Z\d]+)+$/;

/** Takes secrets out of prose that the program's own code wrote, in time that does not grow with their number. */
export class Blanking {
  /** Each way in which a secret may be quoted, and whether that is the very text. */
  private readonly forms = new Map<string, boolean>();
  /** The lengths of the forms, by how they start. */
  private readonly lengths = new Map<string, Set<number>>();

  /** `names` are those of variables and options, which stay whole though a secret may be a part of them. */
  constructor(
    secrets: Iterable<string>,
    private readonly names: ReadonlySet<string>,
  ) {
    for (const text of secrets) {
      for (const form of [text.toUpperCase(), text.toLowerCase()]) if (!this.forms.has(form)) this.add(form, false);
      for (const form of [text, text.trim(), JSON.stringify(text).slice(1, -1)]) this.add(form, true);
    }
  }

  blank(text: string): string {
    if (this.forms.size === 0) return text;
    const spans = text.matchAll(NAME);
    let span = spans.next().value;
    let [safe, copied] = ['', 0];
    for (let at = 0; at < text.length; at++) {
      const form = this.longestAt(text, at);
      if (!form) continue;
      while (span && span.index + span[0].length <= at) span = spans.next().value;
      const isWithin = span && span.index <= at && at + form.length <= span.index + span[0].length;
      if (isWithin && this.staysWhole(span![0], form)) continue;
      safe += text.slice(copied, at) + MASK;
      copied = at + form.length;
      at = copied - 1;
    }
    return safe + text.slice(copied);
  }

  private add(form: string, isExact: boolean): void {
    if (form === '') return;
    const key = form.slice(0, KEY_LENGTH);
    this.forms.set(form, isExact);
    this.lengths.set(key, (this.lengths.get(key) ?? new Set<number>()).add(form.length));
  }

  private longestAt(text: string, at: number): string | undefined {
    for (let size = KEY_LENGTH; size > 0; size--) {
      const lengths = this.lengths.get(text.slice(at, at + size));
      const found =
        lengths &&
        [...lengths].filter((length) => at + length <= text.length && this.forms.has(text.slice(at, at + length)));
      if (found?.length) return text.slice(at, at + Math.max(...found));
    }
    return undefined;
  }

  /** A variable that we do not know is recognised by its look, if it only seems to hold a secret in capitals. */
  private staysWhole(name: string, form: string): boolean {
    return (
      this.names.has(name) || (!this.forms.get(form) && VARIABLE.test(name) && /^[A-Z]+$/.test(form) && name !== form)
    );
  }
}
