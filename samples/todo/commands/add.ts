import { Command, Option, Positional, type RunContext } from 'argbind';
import { Todo } from '../todo';

@Command({ description: 'Add a task', examples: ['todo add --due 2027-03-01 -t home Fix the gate'] })
export class Add extends Todo {
  @Positional({ type: [String], description: 'What to do' })
  title!: string[];

  @Option({ type: Date, env: false, description: 'When it must be done' })
  due?: Date;

  @Option({ short: 't', long: 'tag', delimiter: ',', description: 'Tag it' })
  tags: string[] = [];

  run(context: RunContext): void {
    const store = this.open(context);
    const due = this.due?.toISOString().slice(0, 10);
    const number = store.tasks.push({ title: this.title.join(' '), isDone: false, due, tags: this.tags });
    store.save();
    this.confirm(context, `added task ${number}`);
  }
}
