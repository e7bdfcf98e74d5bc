import { Command, Flag, type RunContext } from 'argbind';
import { Todo } from '../todo';

@Command({ description: 'Show the open tasks', aliases: ['ls'], default: true })
export class List extends Todo {
  @Flag({ short: 'a', description: 'Show finished tasks too' })
  all = false;

  run(context: RunContext): void {
    this.open(context).tasks.forEach(({ title, isDone, due, tags }, at) => {
      const parts = [
        `${at + 1}.`,
        isDone ? '[x]' : '[ ]',
        title,
        due && `(due ${due})`,
        ...tags.map((tag) => `#${tag}`),
      ];
      if (this.all || !isDone) context.stdout.write(`${parts.filter(Boolean).join(' ')}\n`);
    });
  }
}
