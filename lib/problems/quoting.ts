const LONGEST_LIST = 20;

export const quoted = (text: string): string => `'${text}'`;

/** Gives `'a', 'b' or 'c'`. A long list is cut short, since no message should fill the screen. */
export function quotedList(texts: readonly string[], conjunction: 'and' | 'or'): string {
  const parts = texts.slice(0, LONGEST_LIST).map(quoted);
  if (texts.length > LONGEST_LIST) parts.push(`${texts.length - LONGEST_LIST} more`);
  const last = parts.pop() ?? '';
  return parts.length > 0 ? `${parts.join(', ')} ${conjunction} ${last}` : last;
}
