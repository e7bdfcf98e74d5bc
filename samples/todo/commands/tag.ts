import { Command } from 'argbind';
import { Todo } from '../todo';

@Command({ description: 'Change the tags of a task' })
export class Tag extends Todo {}
