import { Command, lazy } from 'argbind';
import { Todo } from '../todo';

// A lazy entry is imported after this file has run, so it may extend this class without making a cycle.
@Command({
  description: 'Write the list in another format',
  subcommands: () => [
    lazy({ name: 'csv', description: 'For a spreadsheet' }, () => import('./export-csv.js').then((m) => m.ExportCsv)),
  ],
})
export class Export extends Todo {}
