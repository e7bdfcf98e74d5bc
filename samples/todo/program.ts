// Importing a subclass is what makes it a subcommand, and help lists them in this order.
import './commands/add';
import './commands/list';
import './commands/done';
import './commands/tag-add';
import './commands/tag-remove';
import './commands/export';

export { Todo } from './todo';
