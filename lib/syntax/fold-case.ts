import type { FullSyntax } from './syntax';

/** A name in the form in which this syntax compares names. */
export function foldCase(text: string, { ignoreCase }: FullSyntax): string {
  return ignoreCase ? text.toLowerCase() : text;
}
