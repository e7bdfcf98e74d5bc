import type { FullSyntax } from './syntax';

const NEGATIVE_NUMBER = /^-\.?\d/;

/** `-5`, `-.5`, and anything else that starts as one does: `-5s`, `-1,2`. */
export function isNegativeNumber(word: string): boolean {
  return NEGATIVE_NUMBER.test(word);
}

/** As `word.startsWith(text, at)`, which costs several times as much for texts as short as prefixes. */
function standsAt(word: string, text: string, at: number): boolean {
  if (at + text.length > word.length) return false;
  for (let offset = 0; offset < text.length; offset++) {
    if (word.charCodeAt(at + offset) !== text.charCodeAt(offset)) return false;
  }
  return true;
}

/** The prefix that a word starts with; the longer, if it starts with both. */
export function prefixOf(word: string, { shortPrefix, longPrefix }: FullSyntax): string | undefined {
  const isShort = standsAt(word, shortPrefix, 0);
  if (standsAt(word, longPrefix, 0) && !(isShort && shortPrefix.length > longPrefix.length)) return longPrefix;
  return isShort ? shortPrefix : undefined;
}

/** Where the first separator at or after `from` stands, or -1. */
export function firstSeparator(word: string, from: number, { separators }: FullSyntax): number {
  let first = -1;
  for (let which = 0; which < separators.length; which++) {
    const at = word.indexOf(separators[which]!, from);
    if (at >= 0 && (first < 0 || at < first)) first = at;
  }
  return first;
}

/** The text after the separator that stands at `at`, if one does. */
export function afterSeparator(word: string, at: number, { separators }: FullSyntax): string | undefined {
  let length = 0;
  for (let which = 0; which < separators.length; which++) {
    const separator = separators[which]!;
    if (separator.length > length && standsAt(word, separator, at)) length = separator.length;
  }
  return length > 0 ? word.slice(at + length) : undefined;
}

/** Whether a space comes before any separator, which makes a word a phrase (`-x marks it`) and not an option. */
export function isPhrase(word: string, separatorAt: number): boolean {
  const space = word.indexOf(' ');
  return space >= 0 && (separatorAt < 0 || space < separatorAt);
}

/** The whole character at `at`, which may be two code units long. */
export function characterAt(text: string, at: number): string {
  return text.charCodeAt(at) >= 0xd800 && text.codePointAt(at)! > 0xffff ? text.slice(at, at + 2) : text.charAt(at);
}

export function isOneCharacter(text: string): boolean {
  return text !== '' && characterAt(text, 0) === text;
}
