/** Control characters, line separators, and the marks that reorder text on screen. */
const UNSAFE = /[\p{Cc}\p{Cs}\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/gu;
const NAMED: Record<string, string> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function escapeCharacter(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return NAMED[character] ?? (code.length <= 2 ? `\\x${code.padStart(2, '0')}` : `\\u${code.padStart(4, '0')}`);
}

/** Makes text inert on a terminal, and one line long. */
export function escapeControls(text: string): string {
  return text.replace(UNSAFE, escapeCharacter);
}

/** Makes text inert on a terminal, but keeps its line breaks and tabs. */
export function escapeControlsInLines(text: string): string {
  return text
    .replaceAll('\r\n', '\n')
    .replace(UNSAFE, (found) => ('\n\t'.includes(found) ? found : escapeCharacter(found)));
}

/** Cuts out the middle, since the end of a path tells as much as its start. */
export function shorten(text: string, longest: number): string {
  if (text.length <= longest) return text;
  const start = text.slice(0, Math.ceil(longest * 0.6)).replace(/\p{Cs}$/u, '');
  const end = text.slice(-Math.floor(longest * 0.4) + 1).replace(/^\p{Cs}/u, '');
  return `${start}…${end}`;
}

/** Text that a user supplied, made fit to show back. */
export function echo(text: string, longest = 80): string {
  return escapeControls(shorten(text, longest));
}
