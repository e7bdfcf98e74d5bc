import { Command } from 'argbind';
import { TagChange } from './tag-change';

@Command({ name: 'add', description: 'Add tags' })
export class TagAdd extends TagChange {
  protected change(tags: string[]): string[] {
    return [...new Set([...tags, ...this.tags])];
  }
}
