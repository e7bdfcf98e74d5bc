import type { Class } from '../converters/value-type';
import type { Outline } from '../outline/outline';
import { listingsOf, rulesOf, textOf, type Listing } from '../help/listings';
import { joinedByTitle, type Part } from '../help/parts';
import { envOf } from '../host/host';
import type { Settings } from '../model/settings';
import { appendicesOf, type Definition } from './appendices';
import { manualOf, referenceOf, type Manual } from './manual';
import { plainText } from './paragraphs';
import { bold, escaped, filled, prose, synopsis, verbatim } from './roff';

type Block = string[];

/** A paragraph macro right after a heading, or before a list, is a lint warning. */
function paragraphs(...blocks: Block[]): Block {
  return blocks
    .filter((block) => block.length > 0)
    .flatMap((block, at) => (at === 0 || /^\.(TP|SS)/.test(block[0]!) ? block : ['.PP', ...block]));
}

const part = (title: string, ...blocks: Block[]): Part<Block> => ({ title, blocks });
const capitals = (text: string): string => escaped(plainText(text).toUpperCase());

/** A tag must be one source line, so a long one is continued with a backslash. */
function tagged(tag: string, text: string): Block {
  return ['.TP', filled(tag).join(' \\\n'), ...prose(text, '.IP')];
}

const definitions = (list: readonly Definition[]): Block =>
  list.flatMap(([term, meaning]) => tagged(bold(term), meaning));
const rows = (listing: Listing): Block =>
  listing.rows.flatMap((row) => tagged(synopsis(row.forms.join(', ')), textOf(row)));
const usage = (outline: Outline): Block =>
  outline.usage
    .filter((line) => line.trim())
    .flatMap((line, at) => [...(at > 0 ? ['.br'] : []), ...filled(synopsis(line))]);

function examples(outline: Outline): Block[] {
  return outline.examples.map(({ command, description }) => [
    ...prose(description ?? ''),
    '.RS 4',
    ...verbatim(command),
    '.RE',
  ]);
}

function subcommand(whole: Outline, manual: Manual): Block {
  const { messages } = manual;
  const outline = referenceOf(whole, manual);
  const titled = (title: string, ...blocks: Block[]): Block => {
    const body = paragraphs(...blocks);
    return body.length > 0 ? [...filled(`\\fI${escaped(title)}:\\fR`), '.RS 4', ...body, '.RE'] : [];
  };
  const body = paragraphs(
    usage(outline),
    prose(outline.description ?? ''),
    prose(outline.details ?? ''),
    ...listingsOf(outline, messages).map((listing) => titled(listing.title, rows(listing))),
    prose(rulesOf(outline).join('\n')),
    titled(messages.examples, ...examples(outline)),
    ...outline.sections.map(({ title, text }) => titled(title, prose(text))),
    prose(outline.footer ?? ''),
  );
  return [`.SS "${escaped(outline.path.join(' '))}"`, ...body];
}

/** `SOURCE_DATE_EPOCH` is how reproducible builds fix the date. */
function dateOf(settings: Settings): string {
  const epoch = Number(envOf(settings).SOURCE_DATE_EPOCH || NaN);
  return (new Date(Number.isFinite(epoch) ? epoch * 1000 : Date.now()).toJSON() ?? '').slice(0, 10);
}

/**
 * A man page for section 1, with every subcommand in it. It is dated today, or by `SOURCE_DATE_EPOCH`.
 * @example writeFileSync('serve.1', await manPage(Serve));
 */
export async function manPage(target: Class, settings: Settings = {}): Promise<string> {
  const manual = await manualOf(target, settings);
  const { root, commands, messages } = manual;
  const [summary = root.name] = (root.description?.trim() || root.name).split('\n');
  const source = [root.name, root.version?.split('\n')[0]].filter(Boolean).join(' ');
  const reference = referenceOf(root, manual);
  const parts = [
    part(messages.nameHeading, filled(escaped(`${root.name} - ${summary}`))),
    part(messages.synopsisHeading, usage(root)),
    part(messages.descriptionHeading, prose(root.description ?? ''), prose(root.details ?? '')),
    ...listingsOf(reference, messages).map((listing) => part(listing.title, rows(listing))),
    part(messages.rulesHeading, prose(rulesOf(reference).join('\n'))),
    part(messages.commandsHeading, ...commands.slice(1).map((command) => subcommand(command, manual))),
    ...appendicesOf(manual).map((appendix) => part(appendix.title, definitions(appendix.definitions))),
    part(messages.examples, ...examples(root)),
    ...root.sections.map(({ title, text }) => part(title, prose(text))),
    part(messages.notesHeading, prose(root.footer ?? '')),
  ];
  return `${[
    `.TH "${capitals(root.name)}" 1 ${dateOf(settings)} "${escaped(source)}"`,
    // Hyphenating or stretching a line would change how an option looks.
    '.nh',
    '.ad l',
    ...joinedByTitle(parts).flatMap(({ title, blocks }) => [`.SH "${capitals(title)}"`, ...paragraphs(...blocks)]),
  ].join('\n')}\n`;
}
