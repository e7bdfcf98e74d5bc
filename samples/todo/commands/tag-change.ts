import { integer, Positional, type RunContext } from 'argbind';
import { Tag } from './tag';

/** With no `@Command`, this only shares members between `tag add` and `tag remove`. */
export abstract class TagChange extends Tag {
  @Positional({ type: integer, description: 'The number of the task' })
  number!: number;

  @Positional({ type: [String], description: 'The tags' })
  tags!: string[];

  protected abstract change(tags: string[]): string[];

  run(context: RunContext): void {
    const store = this.open(context);
    const task = store.task(this.number);
    task.tags = this.change(task.tags);
    store.save();
    this.confirm(context, `task ${this.number} is tagged: ${task.tags.join(', ') || 'nothing'}`);
  }
}
