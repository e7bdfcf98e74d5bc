import { Command, Constrain, integer, Positional, range, type RunContext } from 'argbind';
import { Todo } from '../todo';

@Command({ description: 'Finish tasks' })
export class Done extends Todo {
  @Positional({ type: [integer], description: 'The numbers of the tasks' })
  @Constrain(range(1))
  numbers!: number[];

  run(context: RunContext): void {
    const store = this.open(context);
    for (const number of this.numbers) store.task(number).isDone = true;
    store.save();
    this.confirm(context, `finished ${this.numbers.join(', ')}`);
  }
}
