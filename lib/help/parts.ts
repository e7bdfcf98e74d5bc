import { groupedBy } from './grouped-by';

/** What stands under one heading, in help or in a document. */
export interface Part<Block> {
  readonly title: string;
  readonly blocks: readonly Block[];
}

/** One part for each heading that has anything: a group or section that is named as an earlier part joins it. */
export function joinedByTitle<Block extends string | readonly string[]>(parts: readonly Part<Block>[]): Part<Block>[] {
  const filled = parts
    .map(({ title, blocks }) => ({ title, blocks: blocks.filter((block) => block.length > 0) }))
    .filter(({ blocks }) => blocks.length > 0);
  return Array.from(groupedBy(filled, ({ title }) => title.toLowerCase()).values(), (alike) => ({
    title: alike[0]!.title,
    blocks: alike.flatMap(({ blocks }) => blocks),
  }));
}
