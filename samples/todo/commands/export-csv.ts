import { Command, Flag, type RunContext } from 'argbind';
import { Export } from './export';

const cell = (text: string): string => (/[",\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

@Command()
export class ExportCsv extends Export {
  @Flag({ description: 'Start with the names of the columns' })
  header = true;

  run(context: RunContext): void {
    const rows = this.open(context).tasks.map((task) => [
      task.title,
      String(task.isDone),
      task.due ?? '',
      task.tags.join(' '),
    ]);
    if (this.header) rows.unshift(['title', 'done', 'due', 'tags']);
    context.stdout.write(rows.map((row) => `${row.map(cell).join(',')}\n`).join(''));
  }
}
