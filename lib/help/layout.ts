import type { Outline } from '../outline/outline';
import { escapeControls } from '../problems/echo';
import type { Messages } from '../problems/messages';
import { betweenColors, withoutColors } from './color-codes';
import { withDefaultCommand } from './default-command';
import { displayWidth } from './display-width';
import { fileRows, listingsOf, rulesOf, textOf, type Listing, type Row } from './listings';
import type { Palette } from './palette';
import { joinedByTitle, type Part } from './parts';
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

/** Lines with an empty one before and after them. */
type Block = readonly string[];

const spaces = (count: number): string => ' '.repeat(count);

function indented(text: string, by: number, width: number): string[] {
  return text ? wrap(text, width - by).map((line) => line && spaces(by) + line) : [];
}

/** Sets off what is typed as it stands, and leaves placeholders plain. Where the author chose colours, those hold. */
function paintLiterals(text: string, { literal }: Palette): string {
  if (withoutColors(text) !== text) return text;
  return text.replace(
    /<[^>]*>?|\[(?!no-|-)[^\]]*]?|((?:\[no-]|[^\s,.|<>()[\]])(?:\[no-]|[^\s,|<>()[\]])*)/g,
    (whole, word?: string) => (word ? literal(word) : whole),
  );
}

/** Keeps a part on one line, if it fits one. `unglued` gives it its spaces back. */
function glued(part: string, room: number): string {
  return displayWidth(part) <= room ? part.replaceAll(' ', NO_BREAK) : part;
}

const unglued = (line: string): string => line.replaceAll(NO_BREAK, ' ');

/** Breaks a usage line between its parts, not within `--port <number>` or `(--json | --yaml)`. */
function wrapUsage(line: string, width: number): string[] {
  const glueParts = (text: string): string =>
    text.replace(/\([^()]*\)|\[[^[\]]*]|(?<!\S)[-/+]\S*(?: <[^<>]*>)+/g, (part) => glued(part, width - INDENT));
  return wrap(betweenColors(line, glueParts), width, INDENT).map(unglued);
}

/** A row's description and notes, which break between notes rather than within `default: 80`. */
function rowText({ description, notes }: Row, column: number, width: number): string[] {
  const room = width - column - '()'.length;
  return indented(textOf({ description, notes: notes.map((note) => glued(note, room)) }), column, width).map(unglued);
}

export function usageBlock({ usage }: Outline, { messages, palette, width }: Look): Block {
  const label = `${messages.usage}:`;
  const margin = displayWidth(label) + 1;
  return usage
    .flatMap((line) => wrapUsage(line, width - margin))
    .map((line, at) => (at === 0 ? `${palette.heading(label)} ` : spaces(margin)) + paintLiterals(line, palette));
}

function rowsBlock(rows: readonly Row[], { width, palette }: Look, alignsLongs: boolean): Block {
  const cells = rows.map((row) => {
    const names = betweenColors(row.forms.join(', '), escapeControls);
    const term = spaces(alignsLongs && row.hasShort === false ? SHORT_ROOM : 0) + names;
    return { term, end: INDENT + displayWidth(term) + GAP, row };
  });
  const furthest = Math.min(width - NARROWEST_TEXT, Math.max(width / 2, STACKED_INDENT));
  const fitting = cells.filter(({ end }) => end <= furthest);
  // One long name gets a line of its own; where most would, all do.
  const isStacked = fitting.length < rows.length / 2;
  const column = isStacked
    ? Math.min(STACKED_INDENT, Math.floor(width / 4))
    : fitting.reduce((most, { end }) => Math.max(most, end), 0);
  return cells.flatMap(({ term, end, row }) => {
    const names = indented(isStacked ? term.trimStart() : term, INDENT, width).map((line) =>
      paintLiterals(line, palette),
    );
    const [first, ...rest] = rowText(row, column, width);
    if (first === undefined) return names;
    return isStacked || end > column ? [...names, first, ...rest] : [names[0] + first.slice(end - GAP), ...rest];
  });
}

/** An example is never wrapped: it would read as two, and could not be copied. */
function examplesBlock({ examples }: Outline, { width, palette }: Look): Block {
  return examples.flatMap(({ command, description = '' }) => [
    ...wrap(command, Infinity).map((line) => line && spaces(INDENT) + palette.literal(line)),
    ...indented(description, 3 * INDENT, width),
  ]);
}

/** If any option has a short name, the long names of every list stand behind the room for one. */
export function listingParts(listings: readonly Listing[], look: Look): Part<Block>[] {
  const alignsLongs = listings.some(({ rows }) => rows.some(({ hasShort }) => hasShort));
  return listings.map(({ title, rows }) => ({ title, blocks: [rowsBlock(rows, look, alignsLongs)] }));
}

export function headedBlocks(parts: readonly Part<Block>[], { palette, width }: Look): Block[] {
  return joinedByTitle(parts).flatMap(({ title, blocks: [first = [], ...rest] }) => [
    [...wrap(`${title}:`, width).map(palette.heading), ...first],
    ...rest,
  ]);
}

export function textOfBlocks(blocks: readonly Block[], { palette }: Look): string {
  const filled = blocks.filter((lines) => lines.length > 0);
  return palette.finish(filled.map((lines) => lines.join('\n')).join('\n\n'));
}

/** The help text. With `groups`, it has only the lists under those headings, after the description and usage. */
export function layOut(own: Outline, look: Look, groups?: readonly string[]): string {
  const { messages, width } = look;
  const outline = withDefaultCommand(own, messages);
  const paragraph = (text = ''): Block => indented(text, 0, width);
  const section = (title: string, text: string): Part<Block> => ({ title, blocks: [indented(text, INDENT, width)] });
  // The files serve the whole program, so its own help lists them.
  const files = { title: messages.files, rows: outline.path.length === 1 ? fileRows(outline) : [] };
  const listings = [...listingsOf(outline, messages), files].filter(({ title }) => groups?.includes(title) ?? true);
  const lists = listingParts(listings, look);
  const rest = [
    section(messages.rulesHeading, rulesOf(outline).join('\n')),
    { title: messages.examples, blocks: [examplesBlock(outline, look)] },
    ...outline.sections.map(({ title, text }) => section(title, text)),
  ];
  const blocks = [
    paragraph(outline.description),
    paragraph(groups ? '' : outline.details),
    usageBlock(outline, look),
    ...headedBlocks(groups ? lists : [...lists, ...rest], look),
    paragraph(groups ? '' : outline.footer),
  ];
  return `${textOfBlocks(blocks, look)}\n`;
}
