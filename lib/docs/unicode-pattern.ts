/** An escape, a class, a count, or any other character. */
const TOKEN = /\\[^]|\[(?:\\[^]|[^\\\]])*]|\{\d+(?:,\d*)?}|[^]/g;
const SET = /^\\[dDsSwW]$/;
/** Without the `u` flag any punctuation may be escaped; with it, only what has a meaning. */
const NEEDLESS_ESCAPE = /^\\[^\dA-Za-z^$\\.*+?()[\]{}|/]$/;
const ASTRAL = '[\\u{10000}-\\u{10ffff}]';

const unescaped = (token: string): string => (NEEDLESS_ESCAPE.test(token) ? token.slice(1) : token);

function strictClass(characterClass: string): string {
  const members = characterClass.match(/\\[^]|[^]/g)!;
  return members
    .map((member, at) => {
      const besideSet = SET.test(members[at - 1] ?? '') || SET.test(members[at + 1] ?? '');
      return member === '\\-' || (member === '-' && besideSet) ? '\\-' : unescaped(member);
    })
    .join('');
}

function strictToken(token: string): string {
  if (token.startsWith('[')) return strictClass(token);
  return /^[{}\]]$/.test(token) ? `\\${token}` : unescaped(token);
}

function compiles(source: string): boolean {
  try {
    return !!new RegExp(source, 'u');
  } catch {
    return false;
  }
}

/** Whether it matters to the pattern that an emoji is two characters without the `u` flag, and one with it. */
function countsHalves(source: string): boolean {
  const tokens = source.match(TOKEN) ?? [];
  const isCounted = (token: string, at: number): boolean =>
    /^(?:\.|\\[DSW]|\[\^)/.test(token) && !/^[*+]$/.test(tokens[at + 1] ?? '');
  return tokens.some(isCounted) || /[\ud800-\udfff]|\\u[dD][89a-fA-F]/.test(source);
}

/**
 * A pattern as validators read it, which is with the `u` flag, or nothing if it cannot be written so. It matches at
 * least the texts that the original does.
 */
export function unicodePattern(source: string): string | undefined {
  const strict = compiles(source) ? source : source.replace(TOKEN, strictToken);
  if (!compiles(strict)) return undefined;
  return countsHalves(strict) ? `${strict}|${ASTRAL}` : strict;
}
