import type { Class } from '../converters/value-type';
import type { Outline } from '../outline/outline';
import { listingsOf, rulesOf, textOf, type Row } from '../help/listings';
import { joinedByTitle, type Part } from '../help/parts';
import type { Settings } from '../model/settings';
import { appendicesOf } from './appendices';
import { manualOf, referenceOf, type Manual } from './manual';
import { cellCode, codeBlock, inline, prose, table } from './markdown-text';

const heading = (level: number, title: string): string => `${'#'.repeat(level)} ${inline(title)}`;

function headed(level: number, parts: readonly Part<string>[]): string[] {
  return joinedByTitle(parts).flatMap(({ title, blocks }) => [heading(level, title), ...blocks]);
}

/** The anchor that GitHub and most site generators give a heading. */
function anchorOf({ path }: Outline): string {
  return path
    .join(' ')
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, '')
    .replaceAll(' ', '-');
}

function cellsOf(row: Row): string[] {
  const names = row.forms.map(cellCode).join(', ');
  const outline = row.command?.outline;
  return [outline ? `[${names}](#${anchorOf(outline)})` : names, inline(textOf(row))];
}

function tablePart(title: string, rows: readonly string[][], { messages }: Manual): Part<string> {
  return { title, blocks: table([messages.nameHeading, messages.descriptionHeading], rows) };
}

function partsOf(outline: Outline, manual: Manual): Part<string>[] {
  const { messages } = manual;
  const examples = outline.examples.flatMap(({ command, description }) => [...prose(description), codeBlock(command)]);
  return [
    ...listingsOf(outline, messages).map(({ title, rows }) => tablePart(title, rows.map(cellsOf), manual)),
    { title: messages.rulesHeading, blocks: prose(rulesOf(outline).join('\n')) },
    { title: messages.examples, blocks: examples },
    ...outline.sections.map(({ title, text }) => ({ title, blocks: prose(text) })),
  ];
}

function commandBlocks(outline: Outline, level: number, parts: readonly Part<string>[]): string[] {
  return [
    heading(level, outline.path.join(' ')),
    ...prose(outline.description),
    codeBlock(outline.usage.join('\n')),
    ...prose(outline.details),
    ...headed(level + 1, parts),
    ...prose(outline.footer),
  ];
}

/**
 * A reference in GitHub-flavoured Markdown, with every subcommand in it.
 * @example writeFileSync('docs/cli.md', await markdown(Git));
 */
export async function markdown(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const appendices = appendicesOf(manual).map(({ title, definitions }) => {
    const rows = definitions.map(([term, meaning]) => [cellCode(term), inline(meaning)]);
    return tablePart(title, rows, manual);
  });
  const root = referenceOf(manual.root, manual);
  const subcommands = manual.commands.slice(1).map((outline) => referenceOf(outline, manual));
  // The root's parts are on the level of the appendices, so one that is named as an appendix moves there.
  const titles = new Set(appendices.flatMap(({ title, blocks }) => (blocks.length > 0 ? title : [])));
  const rootParts = partsOf(root, manual);
  return `${[
    ...commandBlocks(
      root,
      1,
      rootParts.filter(({ title }) => !titles.has(title)),
    ),
    ...subcommands.flatMap((outline) => commandBlocks(outline, 2, partsOf(outline, manual))),
    ...headed(2, [...appendices, ...rootParts.filter(({ title }) => titles.has(title))]),
  ].join('\n\n')}\n`;
}
