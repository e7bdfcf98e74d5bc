import type { Class } from '../converters/value-type';
import type { Outline } from '../outline/outline';
import { listingsOf, rulesOf, textOf, type Row } from '../help/listings';
import type { Settings } from '../model/settings';
import {
  environmentOf,
  exitCodesOf,
  filesOf,
  manualOf,
  withoutInherited,
  type Definition,
  type Manual,
} from './manual';
import { cellCode, codeBlock, inline, prose, table } from './markdown-text';

function section(level: number, title: string, blocks: readonly string[]): string[] {
  return blocks.length > 0 ? [`${'#'.repeat(level)} ${inline(title)}`, ...blocks] : [];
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

function commandPart(whole: Outline, manual: Manual, level: number): string[] {
  const { messages } = manual;
  const outline = withoutInherited(whole, manual);
  const headings = [messages.nameHeading, messages.descriptionHeading];
  const examples = outline.examples.flatMap(({ command, description }) => [...prose(description), codeBlock(command)]);
  return section(level, outline.path.join(' '), [
    ...prose(outline.description),
    codeBlock(outline.usage.join('\n')),
    ...prose(outline.details),
    ...listingsOf(outline, messages).flatMap(({ title, rows }) =>
      section(level + 1, title, table(headings, rows.map(cellsOf))),
    ),
    ...section(level + 1, messages.rulesHeading, prose(rulesOf(outline).join('\n'))),
    ...section(level + 1, messages.examples, examples),
    ...outline.sections.flatMap(({ title, text }) => section(level + 1, title, prose(text))),
    ...prose(outline.footer),
  ]);
}

/**
 * A reference in GitHub-flavoured Markdown, with every subcommand in it.
 * @example writeFileSync('docs/cli.md', await markdown(Git));
 */
export async function markdown(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const { messages } = manual;
  const definitions = (title: string, list: readonly Definition[]): string[] => {
    const rows = list.map(([term, meaning]) => [cellCode(term), inline(meaning)]);
    return section(2, title, table([messages.nameHeading, messages.descriptionHeading], rows));
  };
  return `${[
    ...manual.commands.flatMap((command, at) => commandPart(command, manual, at === 0 ? 1 : 2)),
    ...definitions(messages.environment, environmentOf(manual)),
    ...definitions(messages.files, filesOf(manual)),
    ...definitions(messages.exitCodes, exitCodesOf(manual)),
  ].join('\n\n')}\n`;
}
