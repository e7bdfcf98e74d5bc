import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { CommandError } from 'argbind';

export interface Task {
  title: string;
  isDone: boolean;
  due?: string;
  tags: string[];
}

export class Store {
  readonly tasks: Task[];

  constructor(private readonly path: string) {
    try {
      this.tasks = existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : [];
    } catch {
      throw new CommandError(`${path} is not a list of tasks; name another file with --file`);
    }
  }

  task(number: number): Task {
    const task = this.tasks[number - 1];
    if (!task) throw new CommandError(`there is no task ${number}; 'todo list --all' shows the numbers`);
    return task;
  }

  save(): void {
    writeFileSync(this.path, JSON.stringify(this.tasks, null, 2));
  }
}
