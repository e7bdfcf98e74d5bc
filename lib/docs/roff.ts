import { paragraphsOf, plainText } from './paragraphs';

const ESCAPES: Record<string, string> = {
  '\\': '\\e',
  '-': '\\-',
  "'": '\\(aq',
  '`': '\\(ga',
  '"': '\\(dq',
  '^': '\\(ha',
  '~': '\\(ti',
  '\t': '    ',
};
/** mandoc warns about source lines longer than 80 bytes. */
const SOURCE_WIDTH = 76;

/** One line of text that roff shows as it is. */
export function escaped(text: string): string {
  const unicode = (character: string): string =>
    `\\[u${character.codePointAt(0)!.toString(16).toUpperCase().padStart(4, '0')}]`;
  return plainText(text)
    .replaceAll('\n', ' ')
    .replace(/[\\'`"^~\t-]|[^ -~]/gu, (character) => ESCAPES[character] ?? unicode(character));
}

/** A line that starts with a dot would be a request. */
const asText = (line: string): string => (line.startsWith('.') ? `\\&${line}` : line);

export const bold = (text: string): string => `\\fB${escaped(text)}\\fR`;

/** Literals in bold and placeholders in italics, as man pages have them. */
export function synopsis(text: string): string {
  return plainText(text)
    .split(/(<[^>]*>|\[[^\]<-][^\]<]*(?<!no-)]|[\s,|()[\]]+|\.\.\.)/)
    .map((part, at) => {
      if (at % 2 === 0) return part && bold(part);
      const [, open, name, close] = /^(<|\[)([^\s,|()[\]].*)(>|])$/s.exec(part) ?? [];
      if (!name) return escaped(part);
      return open === '[' ? `[\\fI${escaped(name)}\\fR${close}` : `\\fI${escaped(name)}\\fR`;
    })
    .join('');
}

/** Source lines for text that is already escaped, which roff fills again. */
export function filled(text: string): string[] {
  const lines: string[] = [];
  for (const word of text.split(' ').filter(Boolean)) {
    const last = lines.at(-1);
    if (last !== undefined && last.length + word.length < SOURCE_WIDTH) lines[lines.length - 1] = `${last} ${word}`;
    else lines.push(word);
  }
  return lines.map(asText);
}

export function verbatim(text: string): string[] {
  return [
    '.nf',
    ...text
      .trimEnd()
      .split(/\r?\n/)
      .map((line) => asText(escaped(line).trimEnd()) || '\\&'),
    '.fi',
  ];
}

/** Prose that keeps its line breaks. */
export function prose(text: string, paragraphMacro = '.PP'): string[] {
  return paragraphsOf(plainText(text)).flatMap(({ lines, isAligned }, at) => {
    const body = isAligned
      ? verbatim(lines.join('\n'))
      : lines.flatMap((line, row) => [...(row > 0 ? ['.br'] : []), ...filled(escaped(line))]);
    return at > 0 ? [paragraphMacro, ...body] : body;
  });
}
