import { Command } from 'argbind';
import { TagChange } from './tag-change';

@Command({ name: 'remove', aliases: ['rm'], description: 'Remove tags' })
export class TagRemove extends TagChange {
  protected change(tags: string[]): string[] {
    return tags.filter((tag) => !this.tags.includes(tag));
  }
}
