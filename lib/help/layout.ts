import type { Outline } from '../outline/outline';
import { escapeControls } from '../problems/echo';
import type { Messages } from '../problems/messages';
import { displayWidth } from './display-width';
import { listingsOf, rulesOf, textOf, type Listing, type Row } from './listings';
import type { Palette } from './palette';
import { wrap } from './wrap';

const INDENT = 2;
const GAP = 2;
/** The room that `-p, ` takes. */
const SHORT_ROOM = 4;
const STACKED_INDENT = 8;
const NARROWEST_TEXT = 26;
const NO_BREAK = '\u00a0';

export interface Look {
  readonly messages: Messages;
  readonly palette: Palette;
  readonly width: number;
}

const spaces = (count: number): string => ' '.repeat(count);

function indented(text: string, by: number, width: number): string[] {
  return wrap(text, width - by).map((line) => line && spaces(by) + line);
}

function heading(title: string, { palette, width }: Look): string[] {
  return wrap(`${title}:`, width).map(palette.heading);
}

/** Sets off what is typed as it stands, and leaves placeholders plain. */
function paintLiterals(text: string, { literal }: Palette): string {
  return text.replace(
    /<[^>]*>?|\[(?!no-|-)[^\]]*]?|((?:\[no-]|[^\s,.|<>()[\]])(?:\[no-]|[^\s,|<>()[\]])*)/g,
    (whole, word?: string) => (word ? literal(word) : whole),
  );
}

/** Breaks a usage line between its parts, not within `--port <number>` or `(--json | --yaml)` if those fit a line. */
function wrapUsage(line: string, width: number): string[] {
  const glued = line.replace(/\([^()]*\)|\[[^[\]]*]|(?<!\S)[-/+]\S*(?: <[^<>]*>)+/g, (part) =>
    displayWidth(part) <= width - INDENT ? part.replaceAll(' ', NO_BREAK) : part,
  );
  const [first = '', ...rest] = wrap(glued, width);
  const lines = rest.length > 0 ? [first, ...indented(glued.slice(first.length).trim(), INDENT, width)] : [first];
  return lines.map((one) => one.replaceAll(NO_BREAK, ' '));
}

export function usageBlock({ usage }: Outline, { messages, palette, width }: Look): string[] {
  const label = `${messages.usage}:`;
  const margin = displayWidth(label) + 1;
  return usage
    .flatMap((line) => wrapUsage(line, width - margin))
    .map((line, at) => (at === 0 ? `${palette.heading(label)} ` : spaces(margin)) + paintLiterals(line, palette));
}

function listingBlock({ title, rows }: Listing, look: Look, alignsLongs: boolean): string[] {
  const { width, palette } = look;
  const termOf = (row: Row): string =>
    spaces(alignsLongs && row.hasShort === false ? SHORT_ROOM : 0) + escapeControls(row.forms.join(', '));
  const endOf = (row: Row): number => INDENT + displayWidth(termOf(row)) + GAP;
  const furthest = Math.min(width - NARROWEST_TEXT, Math.max(width / 2, STACKED_INDENT));
  const fitting = rows.filter((row) => endOf(row) <= furthest);
  // One long name gets a line of its own; where most would, all do.
  const isStacked = fitting.length < rows.length / 2;
  const column = isStacked ? Math.min(STACKED_INDENT, width >> 2) : Math.max(...fitting.map(endOf));
  const lines = rows.flatMap((row) => {
    const term = indented(isStacked ? termOf(row).trimStart() : termOf(row), INDENT, width).map((line) =>
      paintLiterals(line, palette),
    );
    const text = textOf(row) ? indented(textOf(row), column, width) : [];
    if (isStacked || endOf(row) > column || text.length === 0) return [...term, ...text];
    return [term[0] + text[0]!.slice(endOf(row) - GAP), ...text.slice(1)];
  });
  return [...heading(title, look), ...lines];
}

function examplesBlock({ examples }: Outline, look: Look): string[] {
  const { width, palette, messages } = look;
  const lines = examples.flatMap(({ command, description }) => [
    ...indented(command, INDENT, width).map((line) => spaces(INDENT) + palette.literal(line.slice(INDENT))),
    ...(description ? indented(description, 3 * INDENT, width) : []),
  ]);
  return lines.length > 0 ? [...heading(messages.examples, look), ...lines] : [];
}

/** The help text. With `groups`, it has only the lists under those headings, after the description and usage. */
export function layOut(outline: Outline, look: Look, groups?: readonly string[]): string {
  const { messages, width } = look;
  const paragraph = (text: string | undefined): string[] => (text ? wrap(text, width) : []);
  const section = (title: string, text: string): string[] =>
    text ? [...heading(title, look), ...indented(text, INDENT, width)] : [];
  const listings = listingsOf(outline, messages).filter(({ title }) => groups?.includes(title) ?? true);
  const blocks = [
    paragraph(outline.description),
    paragraph(groups ? undefined : outline.details),
    usageBlock(outline, look),
    ...listings.map((listing) =>
      listingBlock(
        listing,
        look,
        listing.rows.some(({ hasShort }) => hasShort),
      ),
    ),
  ];
  if (!groups) {
    blocks.push(
      section(messages.rulesHeading, rulesOf(outline).join('\n')),
      examplesBlock(outline, look),
      ...outline.sections.map(({ title, text }) => section(title, text)),
      paragraph(outline.footer),
    );
  }
  return `${blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`;
}
